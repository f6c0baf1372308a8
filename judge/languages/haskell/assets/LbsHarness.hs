{-# LANGUAGE BangPatterns, FlexibleInstances, MagicHash, UnboxedTuples #-}

-- | Runs a Haskell function. The protocol is in docs/architecture.md.
module LbsHarness (serve, string, packed) where

import Control.Exception (evaluate)
import Control.Monad (forM_, forever, when)
import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy.Char8 as LazyB
import Data.Int (Int16, Int32, Int64, Int8)
import Data.List (intercalate)
import Data.Maybe (isJust)
import qualified Data.Text as T
import qualified Data.Text.Encoding as T
import qualified Data.Text.Lazy as LazyT
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign (Ptr, freeStablePtr, newStablePtr, peek, poke)
import GHC.Clock (getMonotonicTimeNSec)
import GHC.Exts
import GHC.IO.Handle (hDuplicate, hDuplicateTo)
import Numeric.Natural (Natural)
import System.Environment (lookupEnv)
import System.IO
import System.Mem (performMajorGC, performMinorGC)

foreign import ccall "&lbs_live_bytes" liveBytes :: Ptr Int
foreign import ccall "&lbs_peak_bytes" peakBytes :: Ptr Int
foreign import ccall unsafe "lbs_peak_now" peakNow :: IO Int

-- | Every cell of the list is built, so that the call is not charged for that.
string :: B.ByteString -> String
string = B.foldr' (\c !rest -> let !one = shared c in one : rest) []
  where
    shared c = if c == '(' then '(' else if c == ')' then ')' else c

class Packed a where packed :: B.ByteString -> a
instance Packed B.ByteString where packed = B.copy
instance Packed LazyB.ByteString where packed = LazyB.fromStrict . B.copy
instance Packed T.Text where packed = T.decodeLatin1
instance Packed LazyT.Text where packed = LazyT.fromStrict . T.decodeLatin1

data Value = Number !Integer | Characters String | Values [Value] | Nil | Tree Any | Other String

class Answer a where
  value :: a -> Value
  values :: [a] -> Value
  values = Values . map value

-- | A type of the submission's own needs no instance: it is read from the heap.
instance {-# OVERLAPPABLE #-} Answer a where value = fromHeap . unsafeCoerce#
instance Answer Int where value = Number . toInteger
instance Answer Integer where value = Number
instance Answer Natural where value = Number . toInteger
instance Answer Word where value = Number . toInteger
instance Answer Int8 where value = Number . toInteger
instance Answer Int16 where value = Number . toInteger
instance Answer Int32 where value = Number . toInteger
instance Answer Int64 where value = Number . toInteger
instance Answer Word8 where value = Number . toInteger
instance Answer Word16 where value = Number . toInteger
instance Answer Word32 where value = Number . toInteger
instance Answer Word64 where value = Number . toInteger
instance Answer Double where value = Other . show
instance Answer Bool where value = Other . show
instance Answer Char where { value = Other . show; values = Characters }
instance Answer T.Text where value = Characters . T.unpack
instance Answer LazyT.Text where value = Characters . LazyT.unpack
instance Answer B.ByteString where value = Characters . B.unpack
instance Answer LazyB.ByteString where value = Characters . LazyB.unpack
instance Answer a => Answer [a] where value = values
instance Answer a => Answer (Maybe a) where value = maybe Nil value
instance (Answer a, Answer b) => Answer (a, b) where value (a, b) = Values [value a, value b]
instance (Answer a, Answer b, Answer c) => Answer (a, b, c) where value (a, b, c) = Values [value a, value b, value c]

-- | A constructor's info table, its words and its pointers. Through `noinline`, what is looked at is the evaluated
-- value itself, and not the thunk or the indirection that led to it.
closure :: a -> (# Addr#, ByteArray#, Array# Any #)
closure node = case noinline id node of !evaluated -> unpackClosure# evaluated
{-# NOINLINE closure #-}

-- | The fields of a constructor that are not unpacked.
fields :: Any -> [Any]
fields node = case closure node of
  (# _, _, pointers #) -> [case indexArray# pointers i of (# x #) -> x | I# i <- [0 .. I# (sizeofArray# pointers) - 1]]

-- | The fields that are unpacked. They are taken for Ints. A constructor with no field at all has one word of padding.
numbers :: Any -> [Int]
numbers node = case closure node of
  (# _, bytes, pointers #) ->
    let count = I# (sizeofByteArray# bytes) `div` 8
     in [I# (indexIntArray# bytes i) | count > 2, I# i <- [1 + I# (sizeofArray# pointers) .. count - 1]]

-- | Whether it is made by the same constructor as the example.
isLike :: Any -> a -> Bool
isLike node example = case closure node of (# a, _, _ #) -> case closure example of (# b, _, _ #) -> isTrue# (eqAddr# a b)

-- | An Int, a String, a list of Strings, a record that holds some of those, or else a tree.
fromHeap :: Any -> Value
fromHeap node
  | isInt node = value (unsafeCoerce# node :: Int)
  | isString node = Characters (unsafeCoerce# node)
  | node `isLike` "" = Characters ""
  | node `isLike` [""] && isText (head (fields node)) = Values (map fromHeap (unsafeCoerce# node))
  | null (numbers node) && length (fields node) /= 1 && not (any (\one -> isInt one || isString one) (fields node)) = Tree node
  | otherwise = Values (map value (numbers node) ++ map fromHeap (fields node))
  where
    isInt one = one `isLike` (0 :: Int)
    isString one = one `isLike` "(" && head (fields one) `isLike` '('
    isText one = isString one || one `isLike` ""

-- | The brackets that a tree stands for, as the paper prints them. A question mark stands for any other constructor.
brackets :: Any -> String -> String
brackets node rest = case fields node of
  [] | not (node `isLike` (0 :: Int)) && null (numbers node) -> rest
  [inner, after] -> '(' : brackets inner (')' : brackets after rest)
  _ -> '?' : rest

-- | Haskell is lazy: the work is done only once the whole answer has been looked at.
force :: Value -> ()
force (Characters text) = foldr seq () text
force (Values items) = foldr (seq . force) () items
force (Tree node) = foldr seq () (brackets node "")
force (Other text) = foldr seq () text
force _ = ()

shown :: Value -> String
shown (Number n) = show n
shown (Characters text) = show text
shown (Values items) = "[" ++ intercalate "," (map shown items) ++ "]"
shown Nil = "null"
shown (Tree node) = let text = brackets node "" in if '?' `elem` text then "a value of its own type" else show text
shown (Other text) = text

-- | The flat list of integers and bracket strings that a D reply holds, each as JSON.
leaves :: Value -> Maybe [String]
leaves (Number n) = Just [show n]
leaves (Characters text) | all (`elem` "()") text = Just [show text]
leaves (Tree node) = leaves (Characters (brackets node ""))
-- A list of all the longest segments stands for its first.
leaves (Values (first@(Characters text) : others@(_ : _))) | all isAsLong others = leaves first
  where
    isAsLong (Characters other) = length other == length text
    isAsLong _ = False
leaves (Values items) | length items <= 4 = concat <$> mapM leaves items
leaves Nil = Just []
leaves _ = Nothing

liveNow :: IO Int
liveNow = performMajorGC >> peek liveBytes

-- | The most that the call held at once, beyond its input and its answer.
held :: Answer b => (a -> b) -> a -> IO Int
held function input = do
  keptInput <- newStablePtr input
  before <- liveNow
  poke peakBytes before
  answer <- evaluate (function input)
  keptAnswer <- newStablePtr answer
  _ <- evaluate (force (value answer))
  peak <- peakNow
  after <- liveNow
  freeStablePtr keptInput >> freeStablePtr keptAnswer
  return (max 0 (peak - max before after))
{-# NOINLINE held #-}

serve :: Answer b => (B.ByteString -> a) -> (a -> b) -> IO ()
serve argument function = do
  inputs <- hDuplicate stdin
  withFile "/dev/null" ReadMode (`hDuplicateTo` stdin)
  nonce <- B.hGetLine inputs
  measuresSpace <- isJust <$> lookupEnv "LBS_METER"
  let reply tag payload = do
        B.putStr (B.concat [nonce, B.pack (tag : ' ' : (if tag == 'D' then payload else take 1000 payload)), B.singleton '\n'])
        hFlush stdout
  reply 'S' ""
  reply 'R' ""
  forever $ do
    input <- evaluate . argument =<< B.hGetLine inputs
    when measuresSpace $ held function input >>= reply 'B' . show
    -- Or the first collection of the call would copy the input.
    performMinorGC >> performMinorGC
    start <- getMonotonicTimeNSec
    answer <- evaluate (value (function input))
    _ <- evaluate (force answer)
    end <- getMonotonicTimeNSec
    let timed tag = reply tag (show (end - start) ++ " " ++ shown answer)
    case answer of
      Number _ -> timed 'A'
      _ -> forM_ (leaves answer) (\items -> reply 'D' ("[" ++ intercalate "," items ++ "]")) >> timed 'V'
{-# NOINLINE serve #-}
