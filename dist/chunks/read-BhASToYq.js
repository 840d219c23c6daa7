export { li as readChangelog } from "./core-Df9h4zkj.js";
