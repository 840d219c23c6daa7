export { t as execDir, n as moduleShareDirs, i as shareDir } from "./folders-An5v7g1j.js";
