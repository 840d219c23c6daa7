import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:module
var require__builtin_module = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:module");
}));
export { require__builtin_module as t };
