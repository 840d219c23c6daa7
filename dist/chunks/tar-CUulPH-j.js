export { n as tarGz } from "./tar-nrPbs0Kl.js";
