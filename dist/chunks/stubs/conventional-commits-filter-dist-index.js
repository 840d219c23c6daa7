export { filterRevertedCommits } from "../core.js";
