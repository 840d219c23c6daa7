export { t as readYaml } from "./yaml-C49nHLez.js";
