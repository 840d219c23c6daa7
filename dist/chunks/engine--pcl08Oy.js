export { t as templateEngine } from "./engine-CkgK2Y_o.js";
