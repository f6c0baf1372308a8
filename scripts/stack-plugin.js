// Does for serverless.yml what its variables cannot: the token's hash, the optional parameters, the page and the zips' modes.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { buildPage } from "./build-page.js";
import { parserFiles } from "./grammars.js";
import { importSource } from "./import-source.js";
import { gatewayAlarms, judgeAlarms } from "./stack-alarms.js";
import { keepOnlySolver, lostByShrinking } from "./stack-solver.js";
import { throttled } from "./stack-throttles.js";
import { makeReadable } from "./zip-modes.js";

/** Anyone who may read the stack can see the hash, and try guesses at it without limit. */
const MIN_TOKEN_LENGTH = 20;
const IMAGE_BY_DIGEST = /^\d+\.dkr\.ecr\.([a-z0-9-]+)\.amazonaws\.com\/[^@:]+@sha256:[0-9a-f]{64}$/;

export default class StackPlugin {
  constructor(serverless, _options, { log }) {
    this.serverless = serverless;
    this.log = log;
    const prepare = async () => {
      this.useToken(process.env.LBS_TOKEN?.trim());
      // What git does not hold, and an earlier build may have left stale.
      await import("./generate.js");
      if (this.parameters.only) return;
      await this.useWebhook();
      await buildPage();
    };
    this.hooks = {
      initialize: () => {
        // Kept, since `deploy --package` later replaces the service's with those that it was packaged with.
        this.parameters = serverless.service.custom.parameters;
        return this.useParameters(this.parameters);
      },
      // The template is known by then, also with `deploy --package`, and nothing on AWS has been changed.
      "before:aws:deploy:deploy:createStack": () => this.guardJudge(),
      "before:package:initialize": prepare,
      "before:deploy:function:initialize": prepare,
      "before:offline:start": prepare,
      "before:offline:start:init": prepare,
      // After the zips are made, and before their hashes are taken.
      "package:createDeploymentArtifacts": () => this.mendZips(),
      "deploy:function:packageFunction": () => this.mendZips(),
    };
  }

  refuse(message) {
    throw new this.serverless.classes.Error(message);
  }

  /** Makes a failure one that Serverless prints as a message, with no stack trace. */
  async refusing(work) {
    try {
      return await work();
    } catch (error) {
      return this.refuse(`${error.message}.`);
    }
  }

  async guardJudge() {
    const provider = this.serverless.getProvider("aws");
    const stack = provider.naming.getStackName();
    const template = this.serverless.service.provider.compiledCloudFormationTemplate;
    const lost = await this.refusing(async () =>
      lostByShrinking(await provider.getCloudFormationClient(), stack, template),
    );
    if (lost === undefined) return;
    const news = `${stack} is a full stack. With only=solver, its gradings, interviews and pages end, and these leave it:\n${lost}`;
    if (this.parameters.removeJudge === "yes") return this.log.warning(news);
    this.refuse(
      `${news}\nNothing was changed. Deploy the solver under another --stage, or add --param removeJudge=yes.`,
    );
  }

  mendZips() {
    for (const { package: { artifact } = {} } of Object.values(this.serverless.service.functions)) {
      if (artifact) makeReadable(resolve(this.serverless.serviceDir, artifact));
    }
  }

  useToken(token) {
    const { functions } = this.serverless.service;
    const guardsSolver = this.parameters.solver === "token";
    if (this.parameters.only && !guardsSolver) return;
    if (!token && guardsSolver) this.refuse("solver=token needs LBS_TOKEN to be set.");
    if (!token) return this.log.warning("LBS_TOKEN is not set, so all but the solver and the page will be closed.");
    if (token.length < MIN_TOKEN_LENGTH || !/^[!-~]+$/.test(token)) {
      this.refuse(`LBS_TOKEN must be ${MIN_TOKEN_LENGTH} or more ASCII characters, with no spaces.`);
    }
    const hash = createHash("sha256").update(token).digest("hex");
    for (const guarded of [functions.api, guardsSolver && functions.lbsl]) {
      if (guarded) guarded.environment = { ...guarded.environment, LBS_TOKEN_SHA256: hash };
    }
  }

  async useImage(image) {
    const { functions } = this.serverless.service;
    const [, region] =
      IMAGE_BY_DIGEST.exec(image) ??
      this.refuse(
        "runnerImage must name an image in ECR by digest: ACCOUNT.dkr.ecr.REGION.amazonaws.com/NAME@sha256:…",
      );
    const stackRegion = this.serverless.getProvider("aws").getRegion();
    if (region !== stackRegion) {
      this.refuse(
        `runnerImage is in ${region} and the stack in ${stackRegion}, but Lambda takes an image only from its own region. ` +
          `Pass the stack's --region and --stage, or push the image to ${stackRegion}.`,
      );
    }
    const { handler: _, package: __, ...runner } = functions.runner;
    // CloudFormation turns a zip function into an image function by replacing it, which takes another name.
    functions.runner = { ...runner, name: `${runner.name}-image`, image };
    functions.grader.environment.LBS_RUNNER = functions.runner.name;
    functions.api.environment.LBS_LANGUAGES = (await importSource("judge/languages/catalogue.ts")).languageIds.join();
  }

  /** The gateway refuses the settings of a route that it does not have yet. */
  makeRoutesFirst() {
    const stage = this.serverless.service.resources.extensions.HttpApiStage;
    const { naming } = this.serverless.getProvider("aws");
    stage.DependsOn = Object.keys(stage.Properties.RouteSettings).map((key) => naming.getHttpApiRouteLogicalId(key));
  }

  /** The api function tells a file's language, and the grader reads the file. */
  packageParser() {
    const { api, grader } = this.serverless.service.functions;
    const files = parserFiles().flatMap((path) => [
      path,
      `${/^(@[^/]+\/)?[^/]+/.exec(path)[0]}/{LICENSE,package.json}`,
    ]);
    for (const {
      package: { patterns },
    } of [api, grader])
      patterns.push(...new Set(files.map((path) => `node_modules/${path}`)));
  }

  async useThrottles(parameters) {
    const stage = this.serverless.service.resources.extensions.HttpApiStage;
    stage.Properties = await this.refusing(() => throttled(stage.Properties, parameters));
    // For the api to say how many candidates the stack can carry.
    const { api } = this.serverless.service.functions;
    if (api) api.environment.LBS_THROTTLE = String(stage.Properties.DefaultRouteSettings.ThrottlingRateLimit);
    if (parameters.throttle === "" || parameters.solverThrottle !== "") return;
    const rate = stage.Properties.RouteSettings["POST /lbsl"].ThrottlingRateLimit;
    this.log.notice(
      `The solver's throttle follows throttle, to ${rate} a second. Give solverThrottle to set it apart.`,
    );
  }

  useAlarms(email) {
    if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email)) this.refuse(`alarmEmail must be an email address, not "${email}".`);
    const { resources, custom } = this.serverless.service;
    const { DefaultRouteSettings, RouteSettings } = resources.extensions.HttpApiStage.Properties;
    const hasJudge = !this.parameters.only;
    const rate = (hasJudge ? DefaultRouteSettings : RouteSettings["POST /lbsl"]).ThrottlingRateLimit;
    Object.assign(resources.Resources, gatewayAlarms({ email, rate }), hasJudge && judgeAlarms(custom.prefix));
  }

  async useWebhook() {
    const { readWebhookSettings } = await importSource("handlers/webhook-settings.ts");
    const { url, secret } = (await this.refusing(() => readWebhookSettings(process.env))) ?? {};
    if (url && !secret) this.log.warning("LBS_WEBHOOK_SECRET is not set, so the webhook's posts are not signed.");
    const { environment } = this.serverless.service.functions.grader;
    Object.assign(environment, url && { LBS_WEBHOOK_URL: url }, secret && { LBS_WEBHOOK_SECRET: secret });
  }

  async useJudge({ runnerImage, gradings, existingTable }) {
    const { functions, resources } = this.serverless.service;
    if (runnerImage) await this.useImage(runnerImage);
    if (gradings !== "") {
      if (!/^[1-9]\d*$/.test(gradings)) this.refuse(`gradings must be a whole number, 1 or more, not "${gradings}".`);
      for (const { environment } of [functions.api, functions.grader]) environment.LBS_GRADINGS = String(gradings);
    }
    if (existingTable) delete resources.Resources.RecordsTable;
    this.packageParser();
  }

  async useParameters(parameters) {
    const { only, solver, alarmEmail } = parameters;
    if (only !== "" && only !== "solver") this.refuse(`only must be solver, not "${only}".`);
    if (solver !== "open" && solver !== "token") this.refuse(`solver must be open or token, not "${solver}".`);
    if (only) await this.refusing(() => keepOnlySolver(this.serverless.service, parameters));
    else await this.useJudge(parameters);
    await this.useThrottles(parameters);
    if (alarmEmail) this.useAlarms(alarmEmail);
    this.makeRoutesFirst();
  }
}
