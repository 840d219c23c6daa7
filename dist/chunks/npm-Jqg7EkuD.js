export { t as default } from "./core-DuyjVpn9.js";
