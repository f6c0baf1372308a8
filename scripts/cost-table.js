// What a stranger who held every route at its throttle for a month would cost, from the throttles in the template.
// `node scripts/cost-table.js` prints the table that docs/reference/deployment.md holds, and a test keeps the two the same.
// It takes the stack's parameters too: `node scripts/cost-table.js throttle=120 solverThrottle=50`.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { isSolverRoute, throttled } from "./stack-throttles.js";

/** In dollars: us-east-1, with no free tier and no discount for volume. */
const PRICES = {
  gatewayUnit: 1e-6,
  invocation: 0.2e-6,
  gbSecond: 0.0000166667,
  gbOut: 0.09,
  gbLogged: 0.5,
  read: 0.125e-6,
};
const SECONDS_A_MONTH = (365 / 12) * 86_400;

/** The gateway takes up to 10 MB, and bills each 512 KB as a request even if the request is then refused. */
const MOST_UNITS = 20;
/** Assumed, since nothing has been timed on Lambda. */
const SECONDS = { small: 0.01, largest: 0.05 };
const LOGGED_GB = 0.5e-6;

/** The largest answer to a caller with no token, in bytes. A test holds the pages to theirs. */
export const LARGEST_ANSWERS = {
  "POST /lbs": 6e6,
  "POST /lbsl": 3e5,
  "GET /": 1.5e6,
  "GET /interview.html": 1e6,
  "GET /openapi.json": 2e5,
  "GET /lbs": 1e4,
};

function monthOf(route, rate, memoryMb) {
  const call = (seconds) =>
    PRICES.invocation + (memoryMb / 1024) * seconds * PRICES.gbSecond + LOGGED_GB * PRICES.gbLogged + PRICES.read;
  const out = ((LARGEST_ANSWERS[route] ?? 1e3) / 2 ** 30) * PRICES.gbOut;
  const requests = rate * SECONDS_A_MONTH;
  return {
    small: requests * (PRICES.gatewayUnit + call(SECONDS.small)),
    worst: requests * (MOST_UNITS * PRICES.gatewayUnit + call(SECONDS.largest) + out),
  };
}

/** `stage` is the properties of the gateway's stage, and `memory` the megabytes of the lbsl function, and of any api. */
export function costTable({ DefaultRouteSettings, RouteSettings }, memory) {
  const others = memory.api ? "every other route, together" : "GET /health";
  const rows = Object.entries({ [others]: DefaultRouteSettings, ...RouteSettings }).map(
    ([route, { ThrottlingRateLimit: rate }]) => ({
      route,
      rate,
      ...monthOf(route, rate, (!isSolverRoute(route) && memory.api) || memory.lbsl),
    }),
  );
  const sum = (some, field) => some.reduce((total, row) => total + row[field], 0);
  const dollars = (amount) => `$${Math.ceil(amount).toLocaleString("en-US")}`;
  const line = (name, rate, some) =>
    `| ${name} | ${rate} | ${dollars(sum(some, "small"))} | ${dollars(sum(some, "worst"))} |`;
  const lines = (some) =>
    some.map((row) => line(row.route.includes("/") ? `\`${row.route}\`` : row.route, row.rate, [row]));
  const [solver, rest] = [true, false].map((wanted) => rows.filter(({ route }) => isSolverRoute(route) === wanted));
  const text = [
    "| Route | Requests a second | Small requests | At worst |",
    "| --- | ---: | ---: | ---: |",
    ...lines(solver),
    line("**Scaled by `solverThrottle`**", "", solver),
    ...lines(rest),
    ...(memory.api ? [line("**Scaled by `throttle`**", "", rest)] : []),
    line("**All**", "", rows),
  ].join("\n");
  return { text, worst: sum(rows, "worst") };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const parameters = Object.fromEntries(process.argv.slice(2).map((parameter) => parameter.split("=")));
  const unknown = Object.keys(parameters).find((name) => !["throttle", "solverThrottle", "only"].includes(name));
  if (unknown) throw new Error(`the cost depends on throttle, solverThrottle and only, not on "${unknown}"`);
  const { functions, resources } = parse(readFileSync("serverless.yml", "utf8"), { logLevel: "silent" });
  const memory = { api: parameters.only ? undefined : functions.api.memorySize, lbsl: functions.lbsl.memorySize };
  console.log(costTable(throttled(resources.extensions.HttpApiStage.Properties, parameters), memory).text);
}
