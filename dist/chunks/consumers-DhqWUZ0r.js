import { t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
// \0builtin:stream/consumers
var require_consumers = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:stream/consumers");
}));
export { require_consumers as t };
