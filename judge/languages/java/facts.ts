import type { Facts } from "../facts.js";

export const java: Facts<"java"> = {
  id: "java",
  label: "Java",
  extensions: ["java"],
  aliases: [],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "while (s != null) {}",
  indent: "    ",
  debianPackage: "default-jdk-headless",
  // Its grammar takes C's and C++'s plainer functions.
  isUnlike: (source) => !/\bString\b/.test(source),
  load: () => import("./language.js"),
};
