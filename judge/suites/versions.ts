import { SUITE_VERSION, type SuiteVersion } from "../cases/case.js";
import type { Plan } from "./plan.js";
import { planV1 } from "./plan-v1.js";
import { planV2 } from "./plan-v2.js";

export const PLANS: Readonly<Record<SuiteVersion, Plan>> = { 1: planV1, 2: planV2 };

/** The shapes of the current version. */
export const SUITE_SHAPES: readonly string[] = PLANS[SUITE_VERSION].shapes;
