export { t as default, n as readModule } from "./perl-DSgcnrd3.js";
