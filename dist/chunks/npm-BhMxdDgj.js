export { n as default } from "./core-Df9h4zkj.js";
