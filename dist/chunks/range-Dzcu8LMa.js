import { O as require_range } from "./core-DuyjVpn9.js";
export default require_range();
export {};
