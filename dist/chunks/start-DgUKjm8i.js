export { C as start } from "./core-DuyjVpn9.js";
