export { t as readToml } from "./toml-CRMEYKE9.js";
