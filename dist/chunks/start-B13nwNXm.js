export { C as start } from "./core-C0nHDA_M.js";
