import { t as require__builtin_querystring } from "./_builtin_querystring-qFyOafVc.js";
export default require__builtin_querystring();
export {};
