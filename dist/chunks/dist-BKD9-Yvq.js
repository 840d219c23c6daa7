export { Ot as filterRevertedCommits } from "./core-C0nHDA_M.js";
