import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:crypto
var require__builtin_crypto = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:crypto");
}));
export { require__builtin_crypto as t };
