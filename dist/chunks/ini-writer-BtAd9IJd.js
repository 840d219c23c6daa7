export { r as writeIni } from "./ini-writer-B-aUe5UE.js";
