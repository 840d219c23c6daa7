export { t as templateEngine } from "./engine-S2RVuv4R.js";
