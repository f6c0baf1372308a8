import type { Facts } from "../facts.js";

export const kotlin: Facts<"kotlin"> = {
  id: "kotlin",
  label: "Kotlin",
  extensions: ["kt"],
  aliases: [],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "while (s.length >= 0) {}",
  indent: "    ",
  debianPackage: "default-jdk-headless",
  // Debian's own is too old. Any kotlinc from version 2 on PATH will do.
  install: "apt-get install default-jdk-headless && npm install --global kotlin-compiler@2",
  // The editor's mode for it knows no syntax errors, so only this tells it from others there.
  isUnlike: (source) => !/\bfun [\w.<>` ]{1,80}\(/.test(source),
  load: () => import("./language.js"),
};
