import { readFileSync } from "node:fs";
import { CloudFormationClient } from "@aws-sdk/client-cloudformation";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import StackPlugin from "../../scripts/stack-plugin.js";
import { MOST_BURST, throttled } from "../../scripts/stack-throttles.js";
import { jsonLines, lbs } from "../cli/lbs.js";
import { listen } from "../handlers/listen.js";
import { SLOW } from "../tiers.js";
import { startOffline } from "./offline.js";
import { findings, packaged } from "./packaged.js";

const service = () => parse(readFileSync("serverless.yml", "utf8"), { logLevel: "silent" });

it("packages one function and its routes, with no token, and is valid", SLOW, async () => {
  const { text, resources, zips } = await packaged(
    ["only=solver", "solverThrottle=30", "alarmEmail=a@example.org"],
    "",
  );
  expect(findings(text)).toEqual([]);
  expect(Object.keys(zips)).toEqual(["lbsl"]);
  const types = Object.values(resources).map(({ Type }) => Type);
  expect(types.filter((type) => /EC2|DynamoDB|Events|Function|Role|Alarm/.test(type)).sort()).toEqual([
    "AWS::CloudWatch::Alarm",
    "AWS::CloudWatch::Alarm",
    "AWS::IAM::Role",
    "AWS::Lambda::Function",
  ]);
  const routes = Object.values(resources).flatMap(({ Properties }) => Properties?.RouteKey ?? []);
  const { RouteSettings } = resources.HttpApiStage.Properties;
  expect(routes.sort()).toEqual(["GET /health", ...Object.keys(RouteSettings)].sort());
  expect(RouteSettings["POST /lbsl"].ThrottlingRateLimit).toBe(30);
});

it("passes lbs check under emulation, with no token", SLOW, async () => {
  const { http, invoke, stop } = await startOffline({ LBS_TOKEN: "" }, ["only=solver"]);
  onTestFinished(stop);
  const env = { LBS_TOKEN: "", AWS_ENDPOINT_URL_LAMBDA: invoke };
  const { stdout, code } = await lbs(["check", http, "--function", "lbs-judge-dev-lbsl", "--json"], { env });
  const checks = jsonLines(stdout);
  expect([code, checks.map(({ ok }) => ok)]).toEqual([0, Array(5).fill(true)]);
  expect(checks[0].note).toContain("the solver alone");
});

describe("the throttles", () => {
  const settings = (parameters) => {
    const { DefaultRouteSettings, RouteSettings } = throttled(
      service().resources.extensions.HttpApiStage.Properties,
      parameters,
    );
    return { $default: DefaultRouteSettings, ...RouteSettings };
  };

  it.each([
    [{}, [60, 0.2, 3, 0.5]],
    [{ solverThrottle: "300" }, [60, 0.2, 300, 50]],
    [{ throttle: "600", solverThrottle: "3" }, [600, 2, 3, 0.5]],
    [{ throttle: "600" }, [600, 2, 30, 5]],
    [{ throttle: "2400", solverThrottle: "2400" }, [2400, 8, 2400, 400]],
  ])("with %j have the rates %j, and bursts that any region allows", (parameters, rates) => {
    const routes = settings(parameters);
    expect(["$default", "GET /", "POST /lbsl", "POST /lbs"].map((key) => routes[key].ThrottlingRateLimit)).toEqual(
      rates,
    );
    const bursts = Object.values(routes).map(({ ThrottlingBurstLimit }) => ThrottlingBurstLimit);
    expect(Math.min(...bursts)).toBeGreaterThanOrEqual(20);
    expect(bursts.reduce((sum, burst) => sum + burst)).toBeLessThanOrEqual(MOST_BURST);
  });

  it("refuse a rate that is no whole number", () => {
    expect(() => settings({ solverThrottle: "fast" })).toThrow(
      'solverThrottle must be a whole number of requests a second, not "fast"',
    );
  });
});

describe("before a stack is changed", () => {
  const SMALL = { LbslLambdaFunction: "AWS::Lambda::Function" };
  const FULL = { ...SMALL, ApiLambdaFunction: "AWS::Lambda::Function", RecordsTable: "AWS::DynamoDB::Table" };
  const member = ([id, type]) =>
    `<member><LogicalResourceId>${id}</LogicalResourceId><ResourceType>${type}</ResourceType><PhysicalResourceId>the-${id}</PhysicalResourceId></member>`;
  const listing = (resources) => [
    200,
    `<DescribeStackResourcesResponse><DescribeStackResourcesResult><StackResources>${Object.entries(resources).map(member).join("")}</StackResources></DescribeStackResourcesResult></DescribeStackResourcesResponse>`,
  ];
  const failure = (code, message) => [
    400,
    `<ErrorResponse><Error><Code>${code}</Code><Message>${message}</Message></Error></ErrorResponse>`,
  ];

  /** Runs the plugin's hook with the real SDK against a CloudFormation that gives `answer`. It gives the warnings. */
  async function guard([status, xml], Resources, parameters = {}) {
    const { url, stop } = await listen((_, __, response) => response.writeHead(status).end(xml));
    onTestFinished(stop);
    const provider = {
      naming: { getStackName: () => "lbs-judge-prod" },
      getCloudFormationClient: async () => new CloudFormationClient({ endpoint: url }),
    };
    const serverless = {
      classes: { Error },
      getProvider: () => provider,
      service: { provider: { compiledCloudFormationTemplate: { Resources } } },
    };
    const warnings = [];
    const plugin = new StackPlugin(serverless, {}, { log: { warning: (text) => warnings.push(text) } });
    plugin.parameters = parameters;
    await plugin.hooks["before:aws:deploy:deploy:createStack"]();
    return warnings;
  }

  it("a full stack is made small only on request, and what would go is named", async () => {
    const named = /ApiLambdaFunction.*\n.*the-RecordsTable is kept/;
    await expect(guard(listing(FULL), SMALL)).rejects.toThrow(named);
    expect(await guard(listing(FULL), SMALL, { removeJudge: "yes" })).toEqual([expect.stringMatching(named)]);
  });

  it("nothing is asked of a new stack, a small one, or one that stays full", async () => {
    expect(await guard(failure("ValidationError", "Stack with id lbs-judge-prod does not exist"), SMALL)).toEqual([]);
    expect(await guard(listing(SMALL), SMALL)).toEqual([]);
    expect(await guard(failure("AccessDenied", "no"), FULL)).toEqual([]);
  });

  it("a stack that cannot be read is left alone", async () => {
    await expect(guard(failure("AccessDenied", "not allowed"), SMALL)).rejects.toThrow(/cannot tell.*not allowed/);
  });
});
