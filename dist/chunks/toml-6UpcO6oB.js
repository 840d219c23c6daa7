export { t as readToml } from "./toml-C8BbkoVo.js";
