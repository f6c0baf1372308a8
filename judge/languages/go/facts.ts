import type { Facts } from "../facts.js";

export const go: Facts<"go"> = {
  id: "go",
  label: "Go",
  extensions: ["go"],
  aliases: ["golang"],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "for len(s) >= 0 {}",
  indent: "\t",
  debianPackage: "golang-go",
  load: () => import("./language.js"),
};
