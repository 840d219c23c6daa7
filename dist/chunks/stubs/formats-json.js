export { readJson } from "../core.js";
