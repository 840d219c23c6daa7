export { li as readChangelog } from "./core-DuyjVpn9.js";
