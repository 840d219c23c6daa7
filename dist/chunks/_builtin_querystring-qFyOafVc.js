import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:querystring
var require__builtin_querystring = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:querystring");
}));
export { require__builtin_querystring as t };
