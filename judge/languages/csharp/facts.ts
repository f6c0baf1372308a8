import type { Facts } from "../facts.js";

export const csharp: Facts<"csharp"> = {
  id: "csharp",
  label: "C#",
  extensions: ["cs"],
  aliases: ["c#"],
  comment: "//",
  blockComment: ["/*", "*/"],
  endlessLoop: "while (s != null) {}",
  indent: "    ",
  install: "the .NET SDK, version 8 or later, with dotnet on PATH (conda-forge's dotnet-sdk, or Microsoft's own)",
  // Its grammar takes Java's and C++'s plainer classes.
  isUnlike: (source) => !/\.(Length|Count|Max|Push|ReadLine)\b|\busing System\b|\bpublic int \w+\(string /.test(source),
  load: () => import("./language.js"),
};
