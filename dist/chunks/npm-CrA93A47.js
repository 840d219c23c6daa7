export { t as default } from "./core-Df9h4zkj.js";
