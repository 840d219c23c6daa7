export { t as finish, n as warnIfUnfinished } from "./resume-DzHaLuZl.js";
