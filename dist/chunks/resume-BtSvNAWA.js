export { t as finish, n as warnIfUnfinished } from "./resume-OLhyey2F.js";
