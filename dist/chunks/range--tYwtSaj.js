import { O as require_range } from "./core-C0nHDA_M.js";
export default require_range();
export {};
