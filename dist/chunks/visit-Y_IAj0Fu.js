export { n as stampAgain } from "./visit-THWo9-Jq.js";
