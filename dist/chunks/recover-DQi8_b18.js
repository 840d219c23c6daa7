export { n as recover } from "./recover-DmvcUtp-.js";
