import { looksLikeCpp } from "../c/c-or-cpp.js";
import type { Facts } from "../facts.js";

export const cpp: Facts<"cpp"> = {
  id: "cpp",
  label: "C++",
  extensions: ["cpp", "cc", "cxx", "c++", "hpp"],
  aliases: ["cplusplus"],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "for (volatile int i = 0;; i = 1) {}",
  indent: "    ",
  debianPackage: "g++",
  isUnlike: (source) => !looksLikeCpp(source),
  load: () => import("./language.js"),
};
