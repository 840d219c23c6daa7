export { entryFor } from "../core.js";
