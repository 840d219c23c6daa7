export { b as readJson } from "./core-C0nHDA_M.js";
