export { t as default, n as moduleIn } from "./go-CTMCPPlz.js";
