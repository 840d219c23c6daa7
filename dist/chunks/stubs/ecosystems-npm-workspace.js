export { npmMembers as default } from "../core.js";
