export { t as default, n as movedPath } from "./extra-tests-C-UAFiWA.js";
