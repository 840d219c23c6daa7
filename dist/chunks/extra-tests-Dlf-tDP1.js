import { gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/perl/tests/extra-tests.ts
const SWITCHES = {
	author: "AUTHOR_TESTING",
	release: "RELEASE_TESTING",
	smoke: "AUTOMATED_TESTING"
};
const EXTRA = /^xt\/(author|release|smoke)\/(?=.+\.t$)/;
const movedPath = (path) => path.replace(EXTRA, "t/$1-");
var extra_tests_default = definePlugin({
	name: "ExtraTests",
	summary: "Moves the tests in xt/author, xt/release and xt/smoke to t/, where they skip unless they are asked for.",
	settings: {},
	munge({ dist }) {
		const tests = dist.list().flatMap((from) => {
			const kind = EXTRA.exec(from)?.[1];
			const text = kind && dist.read(from);
			return kind && text !== void 0 ? {
				from,
				to: movedPath(from),
				text: guarded(text, SWITCHES[kind])
			} : [];
		});
		return {
			rename: tests.map(({ from, to }) => ({
				from,
				to
			})),
			edits: tests.map(({ to, text }) => ({
				path: to,
				text
			}))
		};
	}
});
function guarded(text, variable) {
	const [shebang = ""] = /^#!.*\r?\n/.exec(text) ?? [];
	return `${shebang}${`BEGIN { if (!$ENV{${variable}}) { print "1..0 # SKIP set ${variable} to run this test\\n"; exit 0 } }`}${text.includes("\r\n") ? "\r\n" : "\n"}${text.slice(shebang.length)}`;
}
export { movedPath as n, extra_tests_default as t };
