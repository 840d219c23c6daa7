export { n as stampAgain } from "./visit-Deug1EOo.js";
