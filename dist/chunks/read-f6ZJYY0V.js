export { li as readChangelog } from "./core-C0nHDA_M.js";
