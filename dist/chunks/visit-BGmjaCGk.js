export { n as stampAgain } from "./visit-3WfXDdpw.js";
