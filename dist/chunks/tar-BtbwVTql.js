export { n as tarGz } from "./tar-C7RfSudX.js";
