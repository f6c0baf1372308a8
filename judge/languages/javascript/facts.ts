import type { Facts } from "../facts.js";

export const javascript: Facts<"javascript"> = {
  id: "javascript",
  label: "JavaScript",
  extensions: ["js", "mjs", "cjs"],
  aliases: ["node", "nodejs"],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "for (;;) {}",
  indent: "  ",
  embedded: true,
  load: () => import("./language.js"),
};
