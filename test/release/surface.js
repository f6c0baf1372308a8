// All that a program can rely on in a built checkout, as lists of short facts. A later checkout keeps
// a release's promise if it has each of that release's facts, and demands nothing that the release did not.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const importFrom = (root, path) => import(pathToFileURL(resolve(root, path)).href);

/** Types too, which only the declarations show. */
function declaredNames(path) {
  const text = readFileSync(path, "utf8");
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) => list.split(","));
  const single = [...text.matchAll(/^export (?:declare )?(?:\* as|interface|type|class|const|function) (\w+)/gm)];
  const whole = [...text.matchAll(/^export (?:type )?\* from "(.+)\.js"/gm)];
  return [
    ...listed.flatMap((item) => item.match(/\w+(?=\s*$)/) ?? []),
    ...single.map(([, name]) => name),
    ...whole.flatMap(([, file]) => declaredNames(join(dirname(path), `${file}.d.ts`))),
  ];
}

function valueFacts(name, value) {
  if (typeof value === "function") {
    const methods = Object.getOwnPropertyNames(value.prototype ?? {}).filter((key) => key !== "constructor");
    return [`${name} is a function`, ...methods.map((method) => `${name} has the method ${method}`)];
  }
  // A schema's insides are zod's own. The list of report fields says what it accepts.
  if (typeof value?.safeParse === "function") return [`${name} is a schema`];
  if (Array.isArray(value)) return value.map((item) => `${name} holds ${item}`);
  if (typeof value !== "object" || value === null) return [`${name} is a ${typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => valueFacts(`${name}.${key}`, member));
}

async function exportFacts(root) {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const facts = Object.keys(manifest.bin).map((name) => `${name} is a command`);
  for (const [path, { types, default: code }] of Object.entries(manifest.exports)) {
    const entry = join(manifest.name, path);
    facts.push(`${entry} can be imported`);
    if (code === undefined) continue;
    facts.push(...declaredNames(join(root, types)).map((name) => `${entry} declares ${name}`));
    const values = Object.entries(await importFrom(root, code));
    facts.push(...values.flatMap(([name, value]) => valueFacts(`${entry} ${name}`, value)));
  }
  return facts;
}

/** Their defaults differ from machine to machine. */
const MACHINE_DEFAULTS = ["--jobs"];

function commandFacts(command, name = command.name()) {
  const options = command.options.flatMap((option) => {
    const flag = `${name} ${option.long}`;
    return [
      `${flag} takes ${option.required || option.optional ? "a value" : "no value"}`,
      ...(option.short ? [`${flag} is also ${option.short}`] : []),
      ...(option.argChoices ?? []).map((choice) => `${flag} accepts ${choice}`),
      ...(option.defaultValue === undefined || MACHINE_DEFAULTS.includes(option.long)
        ? []
        : [`${flag} is ${option.defaultValue} by default`]),
    ];
  });
  const operands = command.registeredArguments.map(
    ({ variadic }, i) => `${name} takes ${variadic ? "any number of arguments from" : "argument"} ${i + 1}`,
  );
  const demands = [
    ...command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
    ...command.registeredArguments.flatMap(({ required }, i) => (required ? [`argument ${i + 1}`] : [])),
  ];
  return [
    `${name} demands ${demands.join(", ") || "nothing"}`,
    ...operands,
    ...options,
    ...command.commands.flatMap((each) => commandFacts(each, `${name} ${each.name()}`)),
  ];
}

const REPORT = "#/components/schemas/Report";

/** A caller relies on what an answer always has, and on what a request may leave out. */
function schemaFacts(description, name, schema, isRequest = false) {
  const within = (inner, innerSchema) => schemaFacts(description, inner, innerSchema, isRequest);
  if (schema.$ref === REPORT) return [`${name} is a report`];
  if (schema.$ref) return within(name, description.components.schemas[schema.$ref.split("/").at(-1)]);
  if (schema.allOf) return schema.allOf.flatMap((part) => within(name, part));
  const { properties = {}, required = [], anyOf = [schema] } = schema;
  const types = [...new Set(anyOf.flatMap(({ type }) => type ?? []))].sort();
  return [
    ...(types.length > 0 ? [`${name} is of type ${types.join(" or ")}`] : []),
    ...(schema.enum ?? []).map((value) => `${name} can be ${value}`),
    ...(schema.default === undefined ? [] : [`${name} is ${schema.default} by default`]),
    ...(schema.items ? within(`${name}[]`, schema.items) : []),
    ...(isRequest && schema.properties ? [`${name} demands ${required.join(", ") || "nothing"}`] : []),
    ...(isRequest ? [] : required.map((key) => `${name}.${key} is always there`)),
    ...Object.entries(properties).flatMap(([key, property]) => within(`${name}.${key}`, property)),
  ];
}

function routeFacts(description, route, { parameters = [], requestBody, responses, security }) {
  // A route that takes several forms of request lists the oldest first, and its answers in the same order.
  const hasForms = requestBody?.content["application/json"]?.schema.anyOf !== undefined;
  const oldestForm = (schema) => (hasForms && schema.anyOf?.[0]) || schema;
  const bodies = (name, { content = {} } = {}, isRequest = false) =>
    Object.entries(content).flatMap(([type, { schema }]) => [
      `${name} comes as ${type}`,
      ...schemaFacts(description, name, oldestForm(schema), isRequest),
    ]);
  const demands = parameters.filter(({ required }) => required).map(({ name }) => name);
  return [
    `${route} needs ${security?.length === 0 ? "no" : "the"} token`,
    `${route} demands ${demands.join(", ") || "nothing"}`,
    ...parameters.flatMap((each) => schemaFacts(description, `${route} ${each.in}.${each.name}`, each.schema, true)),
    ...bodies(`${route} body`, requestBody, true),
    ...Object.entries(responses).flatMap(([status, answer]) =>
      status < 400 ? bodies(`${route} ${status}`, answer) : [`${route} can answer ${status}`],
    ),
  ];
}

/** `app` is that checkout's HTTP app. */
export async function surfaceOf(root, app) {
  const { createProgram } = await importFrom(root, "dist/cli/program.js");
  const { roundCsv } = await importFrom(root, "dist/judge/index.js");
  const description = await (await app.request("/openapi.json")).json();
  const { Report, Problem } = description.components.schemas;
  const routes = Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, each]) =>
      routeFacts(description, `${method.toUpperCase()} ${path}`, each),
    ),
  );
  const header = roundCsv({ seed: "", graded: [], passedOver: [] }).trim();
  return {
    exports: await exportFacts(root),
    flags: commandFacts(await createProgram()),
    routes: [...routes, ...schemaFacts(description, "problem", Problem)],
    "report-fields": schemaFacts(description, "report", Report),
    "csv-columns": header.split(",").map((column, i) => `column ${i + 1} is ${column}`),
  };
}

/** The fields of any JSON value, for what has no schema. */
export function fieldFacts(name, value) {
  if (Array.isArray(value)) return value.flatMap((item) => fieldFacts(`${name}[]`, item));
  if (typeof value !== "object" || value === null)
    return [`${name} can be a ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => fieldFacts(`${name}.${key}`, member));
}
