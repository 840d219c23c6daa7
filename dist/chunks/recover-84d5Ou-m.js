export { n as recover } from "./recover-CsZjkGqt.js";
