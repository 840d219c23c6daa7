export { t as default, n as moduleIn } from "./go-Df36IXIi.js";
