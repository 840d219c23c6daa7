export { Ot as filterRevertedCommits } from "./core-Df9h4zkj.js";
