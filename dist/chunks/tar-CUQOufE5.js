export { n as tarGz } from "./tar-C_uQ_mrO.js";
