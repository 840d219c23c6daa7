export { C as start } from "./core-Df9h4zkj.js";
