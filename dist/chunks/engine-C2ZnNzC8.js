export { t as templateEngine } from "./engine-CK0oeBkd.js";
