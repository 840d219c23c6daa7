export { start } from "../core.js";
