import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:zlib
var require__builtin_zlib = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:zlib");
}));
export { require__builtin_zlib as t };
