// What a stranger who held every route at its throttle for a month would cost, from the throttles in the template.
// `node scripts/cost-table.js` prints the table that docs/reference/deployment.md holds, and a test keeps the two the same.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";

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
  "POST /lbs": 5e6,
  "GET /": 1.5e6,
  "GET /interview.html": 1e6,
  "GET /openapi.json": 1e5,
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

/** `stage` is the properties of the gateway's stage, and `memory` the megabytes of the api and lbsl functions. */
export function costTable({ DefaultRouteSettings, RouteSettings }, memory) {
  const rows = Object.entries({ "every other route, together": DefaultRouteSettings, ...RouteSettings }).map(
    ([route, { ThrottlingRateLimit: rate }]) => ({
      route,
      rate,
      ...monthOf(route, rate, route.includes("/lbs") ? memory.lbsl : memory.api),
    }),
  );
  const sum = (field) => rows.reduce((total, row) => total + row[field], 0);
  const dollars = (amount) => `$${Math.ceil(amount).toLocaleString("en-US")}`;
  const line = (name, rate, small, worst) => `| ${name} | ${rate} | ${dollars(small)} | ${dollars(worst)} |`;
  const text = [
    "| Route | Requests a second | Small requests | At worst |",
    "| --- | ---: | ---: | ---: |",
    ...rows.map(({ route, rate, small, worst }) =>
      line(route.includes("/") ? `\`${route}\`` : route, rate, small, worst),
    ),
    line("**All**", "", sum("small"), sum("worst")),
  ].join("\n");
  return { text, worst: sum("worst") };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const { functions, resources } = parse(readFileSync("serverless.yml", "utf8"), { logLevel: "silent" });
  const memory = { api: functions.api.memorySize, lbsl: functions.lbsl.memorySize };
  console.log(costTable(resources.extensions.HttpApiStage.Properties, memory).text);
}
