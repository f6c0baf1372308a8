// What the `throttle` and `solverThrottle` parameters make of the gateway's settings in serverless.yml.

/** The smallest quota of any region. All routes together stay within it, so that a flood of one leaves the others theirs. */
export const MOST_BURST = 1250;

export const isSolverRoute = (route) => / \/lbsl?$/.test(route);

/** A whole number of requests a second, or undefined for a parameter that was not given. */
function rateOf(name, value = "") {
  if (value === "") return undefined;
  if (!/^[1-9]\d*$/.test(value)) throw new Error(`${name} must be a whole number of requests a second, not "${value}"`);
  return Number(value);
}

/** The solver's stack has one other route, /health, which needs no more than a monitor sends. */
function solverOnly({ RouteSettings }) {
  return {
    DefaultRouteSettings: { ThrottlingRateLimit: 0.5, ThrottlingBurstLimit: 30 },
    RouteSettings: Object.fromEntries(Object.entries(RouteSettings).filter(([route]) => isSolverRoute(route))),
  };
}

/** `stage` is the properties of the gateway's stage, as serverless.yml has them. */
export function throttled(stage, { throttle, solverThrottle, only }) {
  const { DefaultRouteSettings, RouteSettings } = only ? solverOnly(stage) : stage;
  const factorOf = (rate, { ThrottlingRateLimit }) => rate && rate / ThrottlingRateLimit;
  const judgeFactor = factorOf(rateOf("throttle", throttle), DefaultRouteSettings) ?? 1;
  // Earlier releases had only `throttle`, and a deployment that raised it for the solver's sake must keep its rate.
  const solverFactor = factorOf(rateOf("solverThrottle", solverThrottle), RouteSettings["POST /lbsl"]) ?? judgeFactor;
  const routes = Object.entries({ $default: DefaultRouteSettings, ...RouteSettings }).map(([route, settings]) => {
    const factor = isSolverRoute(route) ? solverFactor : judgeFactor;
    const burst = settings.ThrottlingBurstLimit;
    return { route, rate: settings.ThrottlingRateLimit * factor, burst, wanted: burst * Math.max(0, factor - 1) };
  });
  // A burst costs next to nothing, so it never shrinks. It grows with the rate, as far as the quota has room.
  const sum = (field) => routes.reduce((total, route) => total + route[field], 0);
  const granted = Math.min(1, (MOST_BURST - sum("burst")) / sum("wanted"));
  const { $default, ...others } = Object.fromEntries(
    routes.map(({ route, rate, burst, wanted }) => [
      route,
      { ThrottlingRateLimit: Number(rate.toPrecision(6)), ThrottlingBurstLimit: burst + Math.floor(wanted * granted) },
    ]),
  );
  return { DefaultRouteSettings: $default, RouteSettings: others };
}
