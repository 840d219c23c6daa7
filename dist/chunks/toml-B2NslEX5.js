export { t as readToml } from "./toml-BOdpjnf1.js";
