const line = require("fs").readFileSync(0, "utf8").trim();
const ending = new Array(line.length + 1).fill(0);
let best = 0;
for (let i = 0; i < line.length; i++) {
  const j = i - ending[i] - 1;
  if (line[i] === ")" && line[j] === "(") best = Math.max(best, (ending[i + 1] = ending[i] + 2 + ending[j]));
}
console.log(best);
