// `--param only=solver`: a stack of the lbsl function and its routes alone.
import { DescribeStackResourcesCommand } from "@aws-sdk/client-cloudformation";

/** Parameters for parts that this stack does not have. */
const OF_THE_JUDGE = ["runnerImage", "gradings", "existingTable", "throttle"];
/** Only the full stack has this resource. */
const API_FUNCTION = "ApiLambdaFunction";

/** Takes all else out of Serverless's description of the service. */
export function keepOnlySolver(service, parameters) {
  const needless = OF_THE_JUDGE.find((name) => parameters[name] !== "");
  if (needless) {
    const instead = needless === "throttle" ? "Give solverThrottle instead" : "Leave it out";
    throw new Error(`${needless} is for the judge, which only=solver does not deploy. ${instead}`);
  }
  const { lbsl, api } = service.functions;
  lbsl.events.push({ httpApi: "GET /health" });
  lbsl.environment = { LBS_VERSION: api.environment.LBS_VERSION };
  service.functions = { lbsl };
  const { Resources, extensions } = service.resources;
  service.resources = {
    Resources: { LbslRole: Resources.LbslRole },
    extensions: { HttpApiStage: extensions.HttpApiStage },
  };
}

async function deployedResources(cloudFormation, StackName) {
  try {
    return (await cloudFormation.send(new DescribeStackResourcesCommand({ StackName }))).StackResources;
  } catch (error) {
    if (error.name === "ValidationError" && error.message.includes("does not exist")) return [];
    throw new Error(`cannot tell whether ${StackName} holds a judge that this would remove: ${error.message}`);
  }
}

/** A list of what deploying `template` would remove, if the stack is a full one now and would be one no longer. */
export async function lostByShrinking(cloudFormation, stackName, template) {
  if (API_FUNCTION in template.Resources) return undefined;
  const deployed = await deployedResources(cloudFormation, stackName);
  if (!deployed.some(({ LogicalResourceId }) => LogicalResourceId === API_FUNCTION)) return undefined;
  return deployed
    .filter(({ LogicalResourceId }) => !(LogicalResourceId in template.Resources))
    .map(({ LogicalResourceId, ResourceType, PhysicalResourceId }) => {
      const kept = `: ${PhysicalResourceId} is kept, and existingTable can use it again`;
      return `  ${LogicalResourceId} (${ResourceType})${ResourceType === "AWS::DynamoDB::Table" ? kept : ""}`;
    })
    .join("\n");
}
