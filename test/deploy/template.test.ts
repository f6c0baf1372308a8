import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { hashToken } from "../../handlers/bearer.js";
import { packageVersion } from "../../judge/installation/version.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { costTable, LARGEST_ANSWERS } from "../../scripts/cost-table.js";
import { openApp } from "../handlers/app.js";
import { SLOW } from "../tiers.js";
import { findings, packaged } from "./packaged.js";
import { TOKEN } from "./project.js";

const IMAGE = `123456789012.dkr.ecr.us-east-1.amazonaws.com/lbs-runner@sha256:${"0".repeat(64)}`;

describe("the default stack", () => {
  let stack: Awaited<ReturnType<typeof packaged>>;
  const properties = (name: string) => stack.resources[name].Properties;
  const statements = (name: string) => {
    const role = properties(properties(`${name}LambdaFunction`).Role["Fn::GetAtt"][0]);
    expect(role.ManagedPolicyArns).toBeUndefined();
    return role.Policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  };

  beforeAll(async () => {
    stack = await packaged();
  });

  it("is valid, by a validator that does find mistakes", SLOW, () => {
    expect(findings(stack.text)).toEqual([]);
    expect(findings(stack.text.replace("PER_TENANT", "PER_GUEST"))).toEqual([expect.stringContaining("PER_GUEST")]);
  });

  const INVOKE_AND_STORE = [
    "lambda:InvokeFunction",
    "lambda:GetAccountSettings",
    "dynamodb:GetItem",
    "dynamodb:PutItem",
    "dynamodb:UpdateItem",
    "dynamodb:DeleteItem",
    "dynamodb:BatchWriteItem",
    "dynamodb:Query",
  ];

  it.each([
    ["Lbsl", []],
    ["Api", INVOKE_AND_STORE],
    ["Grader", INVOKE_AND_STORE],
  ])("lets %s do only what it must, on named resources", (name, actions) => {
    expect(statements(name).flatMap(({ Action }) => Action)).toEqual([
      "logs:CreateLogStream",
      "logs:PutLogEvents",
      ...actions,
    ]);
    const unnamed = statements(name).flatMap(({ Action, Resource }) => (Resource === "*" ? Action : []));
    expect(unnamed).toEqual(actions.filter((action) => action === "lambda:GetAccountSettings"));
  });

  it("gives the runner tenants, no variables and no rights", () => {
    expect(properties("RunnerLambdaFunction").TenancyConfig).toEqual({ TenantIsolationMode: "PER_TENANT" });
    expect(properties("RunnerLambdaFunction").Environment).toBeUndefined();
    const [allow, deny, ...more] = statements("Runner");
    expect([allow.Action.filter((action) => !action.startsWith("ec2:")), more]).toEqual([[], []]);
    expect(deny).toMatchObject({ Effect: "Deny", Action: "*", Resource: "*" });
    expect(Object.keys(deny.Condition.ArnLike)).toEqual(["lambda:SourceFunctionArn"]);
  });

  it("gives the runner's network no way out", () => {
    const network = Object.values(stack.resources).filter(({ Type }) => Type.startsWith("AWS::EC2::"));
    expect(network.map(({ Type }) => Type.split("::")[2])).toEqual(["VPC", "Subnet", "SecurityGroup"]);
    expect(properties("RunnerLambdaFunction").VpcConfig.SubnetIds).toEqual([{ Ref: "RunnerSubnet" }]);
    expect(properties("RunnerVpc").EnableDnsSupport).toBe(false);
    expect(properties("RunnerSecurityGroup").SecurityGroupEgress).toMatchObject([{ CidrIp: "127.0.0.1/32" }]);
  });

  it("holds the token's hash, and nowhere the token", () => {
    expect(properties("ApiLambdaFunction").Environment.Variables.LBS_TOKEN_SHA256).toBe(hashToken(TOKEN));
    expect((stack.text + stack.state).includes(TOKEN)).toBe(false);
  });

  it("throttles the open routes with large answers apart, once those routes exist", () => {
    const { DependsOn, Properties } = stack.resources.HttpApiStage;
    expect(DependsOn.map((name) => properties(name).RouteKey)).toEqual(Object.keys(Properties.RouteSettings));
    for (const route of ["GET /", "POST /lbs"]) {
      expect(Properties.RouteSettings[route].ThrottlingRateLimit).toBeLessThanOrEqual(5);
    }
    expect(properties("LbslLambdaFunction").Environment).toBeUndefined();
  });

  it("gives each route of the solver a throttle apart from the interviews'", () => {
    const routes = Object.values(stack.resources).flatMap(({ Properties }) => Properties?.RouteKey ?? []);
    expect(Object.keys(properties("HttpApiStage").RouteSettings).sort()).toEqual(
      routes.filter((key) => key !== "$default").sort(),
    );
  });

  it("costs at worst what the manual says, which is under $5,100 a month", async () => {
    const memory = {
      api: properties("ApiLambdaFunction").MemorySize,
      lbsl: properties("LbslLambdaFunction").MemorySize,
    };
    const { text, worst } = costTable(properties("HttpApiStage"), memory);
    const unpadded = (table) => table.replace(/ +/g, " ").replace(/-+/g, "-");
    expect(unpadded(readFileSync("docs/reference/deployment.md", "utf8"))).toContain(unpadded(text));
    expect(worst).toBeLessThan(5100);
    const { get } = await openApp();
    for (const path of ["/", "/interview.html", "/openapi.json"]) {
      expect((await (await get(path)).arrayBuffer()).byteLength).toBeLessThan(LARGEST_ANSWERS[`GET ${path}`]);
    }
    expect(stack.text).not.toContain("AWS::CloudWatch::Alarm");
  });

  it("keeps the records, throttles the routes and schedules the sweep", () => {
    expect(stack.resources.RecordsTable).toMatchObject({
      DeletionPolicy: "RetainExceptOnCreate",
      UpdateReplacePolicy: "Retain",
    });
    expect(properties("HttpApiStage").DefaultRouteSettings.ThrottlingRateLimit).toBe(60);
    expect(properties("ApiEventsRuleSchedule1").Targets).toMatchObject([{ Input: '{"sweep":true}' }]);
  });
});

it(
  "takes an image, a cap on gradings, an existing table, a throttle, alarms and a webhook, and needs no token",
  SLOW,
  async () => {
    const { text, resources, zips } = await packaged(
      [`runnerImage=${IMAGE}`, "gradings=5", "existingTable=kept", "throttle=120", "alarmEmail=owner@example.org"],
      "",
      { LBS_WEBHOOK_URL: "http://127.0.0.1:1/hook" },
    );
    const [api, grader, runner] = ["Api", "Grader", "Runner"].map(
      (name) => resources[`${name}LambdaFunction`].Properties,
    );
    expect(findings(text)).toEqual([]);
    expect(runner).toMatchObject({ PackageType: "Image", Code: { ImageUri: IMAGE }, VpcConfig: {}, TenancyConfig: {} });
    expect(Object.keys(zips).sort()).toEqual(["api", "grader", "lbsl"]);
    expect(api.Environment.Variables).toEqual({
      LBS_TABLE: "kept",
      LBS_GRADINGS: "5",
      LBS_GRADER: grader.FunctionName,
      LBS_LANGUAGES: languageIds.join(),
      LBS_VERSION: packageVersion(),
      LBS_THROTTLE: "120",
    });
    expect(grader.Environment.Variables).toEqual({
      LBS_TABLE: "kept",
      LBS_GRADINGS: "5",
      LBS_RUNNER: runner.FunctionName,
      LBS_WEBHOOK_URL: "http://127.0.0.1:1/hook",
    });
    expect(resources.HttpApiStage.Properties).toMatchObject({
      DefaultRouteSettings: { ThrottlingRateLimit: 120 },
      RouteSettings: { "POST /lbsl": { ThrottlingRateLimit: 6 } },
    });
    const alarms = Object.values(resources).filter(({ Type }) => Type === "AWS::CloudWatch::Alarm");
    expect(alarms.map(({ Properties }) => Properties.MetricName)).toEqual([
      "Count",
      "DataProcessed",
      "FailedGradings",
      "OldestWaitingSeconds",
    ]);
    expect(resources.AlarmTopic.Properties.Subscription).toEqual([
      { Protocol: "email", Endpoint: "owner@example.org" },
    ]);
    // An account with a small quota could not deploy it.
    expect(text).not.toContain("ReservedConcurrentExecutions");
    expect(resources.RecordsTable).toBeUndefined();
    expect(JSON.stringify(resources.GraderRole)).toContain("table/kept");
  },
);

it.each([
  [["runnerImage=lbs-runner:latest"], TOKEN, "by digest"],
  [[`runnerImage=${IMAGE.replace("us-east-1", "eu-west-1")}`], TOKEN, "is in eu-west-1 and the stack in us-east-1"],
  [["only=solver", "throttle=9"], TOKEN, "Give solverThrottle instead"],
  [["only=judge"], TOKEN, "only must be solver"],
  [["solver=closed"], TOKEN, "solver must be open or token"],
  [["solver=token"], "", "solver=token needs LBS_TOKEN"],
  [["throttle=0"], TOKEN, "throttle must be a whole number"],
  [["alarmEmail=owner"], TOKEN, "alarmEmail must be an email address"],
  [["gradings=many"], TOKEN, "gradings must be a whole number"],
  [[], "short", "LBS_TOKEN must be 20 or more"],
])("refuses to package with %j and the token %s", SLOW, async (parameters, token, cause) => {
  await expect(packaged(parameters, token)).rejects.toThrow(cause);
});

it("puts the solver behind the token", SLOW, async () => {
  const { resources } = await packaged(["solver=token"]);
  expect(resources.LbslLambdaFunction.Properties.Environment.Variables).toEqual({ LBS_TOKEN_SHA256: hashToken(TOKEN) });
});
