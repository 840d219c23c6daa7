export { n as recover } from "./recover-DKdJLv31.js";
