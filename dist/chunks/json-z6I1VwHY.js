export { b as readJson } from "./core-DuyjVpn9.js";
