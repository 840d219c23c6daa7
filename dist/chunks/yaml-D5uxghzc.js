export { t as readYaml } from "./yaml-BraYuab0.js";
