export { t as default, n as movedPath } from "./extra-tests-Dlf-tDP1.js";
