export { t as default, n as readModule } from "./perl-BlUS73kg.js";
