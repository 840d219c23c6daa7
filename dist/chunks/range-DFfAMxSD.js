import { O as require_range } from "./core-Df9h4zkj.js";
export default require_range();
export {};
