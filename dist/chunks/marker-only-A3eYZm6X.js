export { qr as entryFor } from "./core-Df9h4zkj.js";
