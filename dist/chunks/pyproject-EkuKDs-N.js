export { t as default, n as uvMembers } from "./pyproject-DTgF403O.js";
