import type { Facts } from "../facts.js";

export const rust: Facts<"rust"> = {
  id: "rust",
  label: "Rust",
  extensions: ["rs"],
  aliases: [],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "loop {}",
  indent: "    ",
  debianPackage: "rustc",
  load: () => import("./language.js"),
};
