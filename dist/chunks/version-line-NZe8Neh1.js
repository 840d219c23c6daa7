export { t as movedOn } from "./version-line-CPJbU8hH.js";
