export { qr as entryFor } from "./core-DuyjVpn9.js";
