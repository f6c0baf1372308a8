import type { Facts } from "../facts.js";
import { looksLikeCpp } from "./c-or-cpp.js";

export const c: Facts<"c"> = {
  id: "c",
  label: "C",
  extensions: ["c"],
  aliases: [],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "for (volatile int i = 0;; i = 1) {}",
  indent: "    ",
  debianPackage: "gcc",
  isUnlike: looksLikeCpp,
  load: () => import("./language.js"),
};
