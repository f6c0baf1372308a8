;; The kernel of kernel.ts in WebAssembly SIMD. scripts/generate.js assembles it into simd-binary.ts.
;; Both functions work in whole strides, so they may touch memory past `end`.
(module
  (import "host" "memory" (memory 1))

  ;; A nibble's unmatched closers, and then its unmatched openers. V8 builds a v128.const afresh in every
  ;; turn of a loop, but keeps what was loaded in a register.
  (data (i32.const 0)
    "\00\01\00\02\00\01\01\03\00\01\00\02\00\02\02\04"
    "\04\03\02\02\02\01\01\01\02\01\00\00\00\00\00\00")

  ;; Packs the text from `at` to `end` into `bits`, 64 characters a stride. Gives 0 if one is no parenthesis.
  (func (export "pack") (param $at i32) (param $end i32) (param $bits i32) (result i32)
    (local $open v128) (local $seen v128) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (local.set $open (i8x16.splat (i32.const 0x28)))
    (loop $stride
      (local.set $a (v128.xor (v128.load offset=0 (local.get $at)) (local.get $open)))
      (local.set $b (v128.xor (v128.load offset=16 (local.get $at)) (local.get $open)))
      (local.set $c (v128.xor (v128.load offset=32 (local.get $at)) (local.get $open)))
      (local.set $d (v128.xor (v128.load offset=48 (local.get $at)) (local.get $open)))
      (local.set $seen (v128.or (local.get $seen)
        (v128.or (v128.or (local.get $a) (local.get $b)) (v128.or (local.get $c) (local.get $d)))))
      (i32.store16 offset=0 (local.get $bits) (i8x16.bitmask (i16x8.shl (local.get $a) (i32.const 7))))
      (i32.store16 offset=2 (local.get $bits) (i8x16.bitmask (i16x8.shl (local.get $b) (i32.const 7))))
      (i32.store16 offset=4 (local.get $bits) (i8x16.bitmask (i16x8.shl (local.get $c) (i32.const 7))))
      (i32.store16 offset=6 (local.get $bits) (i8x16.bitmask (i16x8.shl (local.get $d) (i32.const 7))))
      (local.set $bits (i32.add (local.get $bits) (i32.const 8)))
      (br_if $stride (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (i32.eqz (v128.any_true (v128.andnot (local.get $seen) (i8x16.splat (i32.const 1))))))

  ;; Counts what is unmatched in each word of the bits from `at` to `end`, two words a stride.
  ;; Neighbours join as their openers and closers cancel: nibbles, then lanes of 8, 16 and 32 bits.
  (func (export "count") (param $at i32) (param $end i32) (param $closers i32) (param $openers i32)
    (local $closerTable v128) (local $openerTable v128) (local $nibble v128) (local $left v128) (local $right v128)
    (local $c v128) (local $o v128) (local $nextC v128) (local $nextO v128)
    (local.set $closerTable (v128.load (i32.const 0)))
    (local.set $openerTable (v128.load (i32.const 16)))
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (loop $stride
      (local.set $left (v128.load (local.get $at)))
      (local.set $right (v128.and (i16x8.shr_u (local.get $left) (i32.const 4)) (local.get $nibble)))
      (local.set $left (v128.and (local.get $left) (local.get $nibble)))
      (local.set $c (i8x16.swizzle (local.get $closerTable) (local.get $left)))
      (local.set $o (i8x16.swizzle (local.get $openerTable) (local.get $left)))

      (local.set $nextC (i8x16.swizzle (local.get $closerTable) (local.get $right)))
      (local.set $nextO (i8x16.swizzle (local.get $openerTable) (local.get $right)))
      (local.set $c (i8x16.add (local.get $c) (i8x16.sub_sat_u (local.get $nextC) (local.get $o))))
      (local.set $o (i8x16.add (local.get $nextO) (i8x16.sub_sat_u (local.get $o) (local.get $nextC))))

      (local.set $nextC (i64x2.shr_u (local.get $c) (i32.const 8)))
      (local.set $nextO (i64x2.shr_u (local.get $o) (i32.const 8)))
      (local.set $c (i8x16.add (local.get $c) (i8x16.sub_sat_u (local.get $nextC) (local.get $o))))
      (local.set $o (i8x16.add (local.get $nextO) (i8x16.sub_sat_u (local.get $o) (local.get $nextC))))

      (local.set $nextC (i64x2.shr_u (local.get $c) (i32.const 16)))
      (local.set $nextO (i64x2.shr_u (local.get $o) (i32.const 16)))
      (local.set $c (i8x16.add (local.get $c) (i8x16.sub_sat_u (local.get $nextC) (local.get $o))))
      (local.set $o (i8x16.add (local.get $nextO) (i8x16.sub_sat_u (local.get $o) (local.get $nextC))))

      (local.set $nextC (i64x2.shr_u (local.get $c) (i32.const 32)))
      (local.set $nextO (i64x2.shr_u (local.get $o) (i32.const 32)))
      (v128.store (local.get $closers) (i8x16.add (local.get $c) (i8x16.sub_sat_u (local.get $nextC) (local.get $o))))
      (v128.store (local.get $openers)
        (i8x16.add (local.get $nextO) (i8x16.sub_sat_u (local.get $o) (local.get $nextC))))

      (local.set $closers (i32.add (local.get $closers) (i32.const 16)))
      (local.set $openers (i32.add (local.get $openers) (i32.const 16)))
      (br_if $stride (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
