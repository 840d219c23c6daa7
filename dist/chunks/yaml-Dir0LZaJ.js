export { t as readYaml } from "./yaml-BZEfF1bz.js";
