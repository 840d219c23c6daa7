export { t as default } from "./core-C0nHDA_M.js";
