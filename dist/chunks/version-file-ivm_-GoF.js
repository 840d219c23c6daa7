export { t as default, n as wholeFile } from "./version-file-C44dF-sl.js";
