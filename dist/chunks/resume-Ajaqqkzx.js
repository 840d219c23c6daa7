export { t as finish, n as warnIfUnfinished } from "./resume-B6IDcB0F.js";
