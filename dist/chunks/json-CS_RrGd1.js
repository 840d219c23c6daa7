export { b as readJson } from "./core-Df9h4zkj.js";
