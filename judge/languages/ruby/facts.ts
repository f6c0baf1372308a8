import type { Facts } from "../facts.js";

export const ruby: Facts<"ruby"> = {
  id: "ruby",
  label: "Ruby",
  extensions: ["rb"],
  aliases: [],
  comment: "#",
  endlessLoop: "loop {}",
  indent: "  ",
  debianPackage: "ruby",
  // Its grammar takes a line of words for a call, and so takes prose.
  isUnlike: (source) =>
    !/^[ \t]*(end[ \t]*$|puts [^=]|def \w+\(\w+\) =)|; ?end$|\bgets\.|-> ?\(\w+\) ?\{/m.test(source),
  load: () => import("./language.js"),
};
