export { t as execDir, n as moduleShareDirs, i as shareDir } from "./folders-Buaaj_c_.js";
