// A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds.

const MAX_FIELDS = 4;
/** More nodes than any answer has: a structure with a cycle must end. */
const MAX_STEPS = 2_000_000;

const CLOSE = Symbol();

const isBrackets = (value) => typeof value === "string" && /^[()]*$/.test(value);

/** Without the strings that only name a kind of node. */
const fieldsOf = (value) =>
  (value instanceof Map ? [...value.values()] : Object.values(value)).filter(
    (one) => typeof one !== "string" || isBrackets(one),
  );

/** A node has two fields, and an empty tree has none or is null. Undefined for anything else. */
function printedTree(root) {
  const [pending, printed] = [[root], []];
  for (let steps = 0; pending.length > 0; steps++) {
    const next = pending.pop();
    if (next === CLOSE) printed.push(")");
    else if (next !== null && next !== undefined) {
      const fields = typeof next === "object" && steps < MAX_STEPS ? fieldsOf(next) : [next];
      if (fields.length === 0) continue;
      if (fields.length !== 2) return undefined;
      printed.push("(");
      pending.push(fields[1], CLOSE, fields[0]);
    }
  }
  return printed.join("");
}

export function leavesOf(value, depth = 0) {
  if (value === null || value === undefined) return [];
  if (Number.isSafeInteger(value) || isBrackets(value)) return [value];
  if (typeof value !== "object" || depth > 2) return undefined;
  if (Array.isArray(value) && value.every((one) => one === "(" || one === ")")) return [value.join("")];
  const tree = printedTree(value);
  if (tree !== undefined) return [tree];
  const fields = fieldsOf(value);
  const leaves = fields.length > MAX_FIELDS ? [undefined] : fields.flatMap((one) => leavesOf(one, depth + 1));
  return leaves.includes(undefined) ? undefined : leaves;
}
