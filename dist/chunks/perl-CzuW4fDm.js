export { t as default, n as readModule } from "./perl-CDpS0asH.js";
