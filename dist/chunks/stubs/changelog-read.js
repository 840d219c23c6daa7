export { readChangelog } from "../core.js";
