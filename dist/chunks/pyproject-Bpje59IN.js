export { t as default, n as uvMembers } from "./pyproject-Gu3A6cm1.js";
