export { t as execDir, n as moduleShareDirs, i as shareDir } from "./folders-DIXw4rU1.js";
