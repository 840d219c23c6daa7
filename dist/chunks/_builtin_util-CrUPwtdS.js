import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:assert
var require__builtin_assert = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:assert");
}));
// \0builtin:util
var require__builtin_util = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:util");
}));
export { require__builtin_assert as n, require__builtin_util as t };
