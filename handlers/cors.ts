// Any web page may call the solver, and no other route. It imports nothing, since the lbsl function bundles it.

export const isSolverPath = (path: string): boolean => path === "/lbsl" || path === "/lbs";

/** On every answer of the solver, errors included. */
export const ANY_ORIGIN = { "Access-Control-Allow-Origin": "*" };

export const PREFLIGHT = {
  ...ANY_ORIGIN,
  "Access-Control-Allow-Methods": "GET, POST",
  // The wildcard does not cover Authorization, which a deployment with solver=token needs.
  "Access-Control-Allow-Headers": "Content-Type, Authorization, *",
  "Access-Control-Max-Age": "86400",
};
