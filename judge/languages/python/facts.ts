import type { Facts } from "../facts.js";

export const python: Facts<"python"> = {
  id: "python",
  label: "Python",
  extensions: ["py", "py3", "pyw"],
  aliases: ["python3"],
  comment: "#",
  endlessLoop: "while True: pass",
  indent: "    ",
  debianPackage: "python3",
  embedded: true,
  load: () => import("./language.js"),
};
