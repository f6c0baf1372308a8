import type { Facts } from "../facts.js";

export const typescript: Facts<"typescript"> = {
  id: "typescript",
  label: "TypeScript",
  extensions: ["ts", "mts", "cts"],
  aliases: [],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "for (;;) {}",
  indent: "  ",
  embedded: true,
  load: () => import("./language.js"),
};
