export { qr as entryFor } from "./core-C0nHDA_M.js";
