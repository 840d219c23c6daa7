export { r as writeIni } from "./ini-writer-BdpOUh0x.js";
