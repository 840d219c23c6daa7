export { t as default, n as uvMembers } from "./pyproject-DXpcQpoX.js";
