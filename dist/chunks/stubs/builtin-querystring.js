import { require__builtin_querystring } from "../core.js";
export default require__builtin_querystring();
export {};
