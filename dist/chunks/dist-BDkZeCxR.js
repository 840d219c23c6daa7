export { Ot as filterRevertedCommits } from "./core-DuyjVpn9.js";
