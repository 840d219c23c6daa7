export { t as apply, n as catchUp, r as undo } from "./apply-B7eWgDGl.js";
