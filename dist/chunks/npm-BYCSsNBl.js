export { n as default } from "./core-DuyjVpn9.js";
