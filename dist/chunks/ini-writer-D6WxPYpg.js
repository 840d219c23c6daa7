export { r as writeIni } from "./ini-writer-gfDd2t8z.js";
