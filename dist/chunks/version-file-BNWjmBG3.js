export { t as default, n as wholeFile } from "./version-file-BcTbQqUl.js";
