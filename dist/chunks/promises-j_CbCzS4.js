import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:stream/promises
var require_promises = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:stream/promises");
}));
export { require_promises as t };
