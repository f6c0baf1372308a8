// Records the AWS calls that a function makes, and evaluates calls against its role in the packaged template.

import { request } from "node:http";
import { runSimulation } from "@cloud-copilot/iam-simulate";
import { listen } from "../handlers/listen.js";

const [REGION, ACCOUNT] = ["us-east-1", "123456789012"];
export const arnOf = (service, name) => `arn:aws:${service}:${REGION}:${ACCOUNT}:${name}`;

/** One `{action, resource}` for each thing that IAM would be asked. A call that is not known here fails the test. */
function callsIn({ url, headers }, body) {
  const operation = headers["x-amz-target"]?.split(".")[1];
  if (operation) {
    const { TableName, IndexName, RequestItems } = JSON.parse(body);
    return (RequestItems ? Object.keys(RequestItems) : [TableName]).map((table) => ({
      action: `dynamodb:${operation}`,
      resource: arnOf("dynamodb", `table/${table}${IndexName ? `/index/${IndexName}` : ""}`),
    }));
  }
  if (url.includes("/account-settings")) return [{ action: "lambda:GetAccountSettings", resource: "*" }];
  const name = /\/functions\/([^/]+)\/invocations/.exec(url)?.[1];
  return [
    name
      ? { action: "lambda:InvokeFunction", resource: arnOf("lambda", `function:${name}`) }
      : { action: `unknown:${url}`, resource: "*" },
  ];
}

/** Passes each request on to the table or to Lambda, and adds what it asks to `calls`, as JSON. */
export function recorder(calls, { table, lambda }) {
  return listen((asked, body, response) => {
    for (const call of callsIn(asked, body)) calls.add(JSON.stringify(call));
    const { url, method, headers } = asked;
    request((headers["x-amz-target"] ? table : lambda) + url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on("error", () => response.destroy())
      .end(body);
  });
}

/** The role's statements, with the template's functions worked out as CloudFormation would. */
export function statementsOf(resources, name) {
  const pseudo = { Partition: "aws", Region: REGION, AccountId: ACCOUNT };
  const { Role } = resources[`${name}LambdaFunction`].Properties;
  return JSON.parse(JSON.stringify(resources[Role["Fn::GetAtt"][0]].Properties.Policies), (_, value) => {
    if (value?.["Fn::Sub"]) return value["Fn::Sub"].replace(/\$\{AWS::(\w+)\}/g, (_, key) => pseudo[key]);
    if (value?.["Fn::Join"]) return value["Fn::Join"][1].join(value["Fn::Join"][0]);
    if (!value?.["Fn::GetAtt"]) return value;
    const { FunctionName, LogGroupName } = resources[value["Fn::GetAtt"][0]].Properties;
    return FunctionName ? arnOf("lambda", `function:${FunctionName}`) : arnOf("logs", `log-group:${LogGroupName}:*`);
  }).flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
}

/** Those of `calls` that the statements do not allow. */
export async function refusedBy(Statement, calls, contextVariables = {}) {
  const refused = [];
  for (const { action, resource } of calls) {
    const outcome = await runSimulation(
      {
        request: {
          principal: `arn:aws:iam::${ACCOUNT}:role/function`,
          action,
          resource: { resource, accountId: ACCOUNT },
          contextVariables,
        },
        identityPolicies: [{ name: "role", policy: { Version: "2012-10-17", Statement } }],
        serviceControlPolicies: [],
        resourceControlPolicies: [],
      },
      {},
    );
    if (outcome.resultType === "error") throw new Error(`${action} on ${resource}: ${JSON.stringify(outcome.errors)}`);
    if (outcome.overallResult !== "Allowed") refused.push({ action, resource });
  }
  return refused;
}
