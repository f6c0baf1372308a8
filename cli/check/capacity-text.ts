import type { Capacity } from "../../client/api/status.js";
import { formatCount } from "../../judge/text/quantities.js";

const TO_RAISE: Readonly<Record<Capacity["limitedBy"], string>> = {
  concurrency:
    'For more, ask in Service Quotas to raise AWS Lambda\'s "Concurrent executions" (L-B99A9384). Each 1 carries 2 candidates.',
  throttle: "For more, deploy with a higher --param throttle: 6 for each 5 candidates.",
  gradings: "For more, deploy with a higher --param gradings, or with none.",
};

export function capacityText({ candidates, limitedBy, concurrency, tenants, runs, gradings }: Capacity): string {
  const quota =
    concurrency === undefined
      ? "Lambda did not tell the account's concurrency, so a new account's is assumed"
      : `The account's Lambda concurrency is ${formatCount(concurrency)}`;
  return [
    `This stack can carry ${formatCount(candidates)} candidates at once.`,
    `${quota}: ${formatCount(tenants)} tenants, and slots for runs: ${runs}, for gradings: ${gradings}.`,
    TO_RAISE[limitedBy],
  ].join("\n");
}
