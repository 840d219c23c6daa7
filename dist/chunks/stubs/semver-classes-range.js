import { require_range } from "../core.js";
export default require_range();
export {};
