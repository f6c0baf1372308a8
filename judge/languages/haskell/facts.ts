import type { Facts } from "../facts.js";

export const haskell: Facts<"haskell"> = {
  id: "haskell",
  label: "Haskell",
  extensions: ["hs", "lhs"],
  aliases: ["runghc", "runhaskell"],
  comment: "--",
  blockComment: ["{-", "-}"],
  endlessLoop: "until (< 0) abs $",
  indent: "  ",
  debianPackage: "ghc",
  // Its grammar takes nearly any line with an equals sign for a definition.
  isUnlike: (source) =>
    !/^[> ]{0,8}(\w[\w', ]{0,80} ::\s|main +=|import +(qualified +)?(Data|Control)\.)/m.test(source),
  load: () => import("./language.js"),
};
