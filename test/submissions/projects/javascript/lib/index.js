export { default as sweep, OPENER } from "./sweep.js";
