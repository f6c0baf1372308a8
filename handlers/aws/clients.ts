import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { LambdaClient } from "@aws-sdk/client-lambda";
import { DynamoStore } from "../../judge/records/dynamodb.js";
import { HttpError } from "../http-error.js";
import { lacksEndpoint, setting } from "./settings.js";

const CONNECT_MS = 2000;
/** Short enough that the api function can retry twice and still answer in time. */
const QUICK = { timeoutMs: 3000, attempts: 3 };

/** The SDK by default waits for ever. */
function configuration(service: "DYNAMODB" | "LAMBDA", { timeoutMs, attempts }: typeof QUICK) {
  const endpoint = `AWS_ENDPOINT_URL_${service}`;
  const refuse = (): never => {
    throw new HttpError(403, `the judge is closed, since it runs offline and ${endpoint} is not set: try lbs serve`);
  };
  return {
    maxAttempts: attempts,
    requestHandler: { connectionTimeout: CONNECT_MS, requestTimeout: timeoutMs, throwOnRequestTimeout: true },
    // Asked for before anything is sent.
    ...(lacksEndpoint(service) && { credentials: refuse }),
  };
}

export function connectStore(): DynamoStore {
  return new DynamoStore(new DynamoDBClient(configuration("DYNAMODB", QUICK)), setting("LBS_TABLE"));
}

export function connectLambda(patience = QUICK): LambdaClient {
  return new LambdaClient(configuration("LAMBDA", patience));
}
