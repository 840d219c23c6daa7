import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { gi as definePlugin, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as runUnpacked } from "./unpacked-C9lGdupk.js";
// src/plugins/perl/tests/run-extra-tests.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const BUILDERS = {
	"Makefile.PL": ["perl Makefile.PL", "make"],
	"Build.PL": ["perl Build.PL", "perl Build"]
};
var run_extra_tests_default = definePlugin({
	name: "RunExtraTests",
	summary: "Runs the tests under xt/ in the unpacked archive. Those in xt/smoke wait for AUTOMATED_TESTING.",
	settings: { default_jobs: {
		type: "integer",
		default: 1,
		description: "How many tests run at once"
	} },
	usesBuild: true,
	test(context, { default_jobs: jobs }) {
		function commandsIn(folder) {
			const tests = testsIn(folder).filter((path) => context.env.AUTOMATED_TESTING || !path.startsWith("xt/smoke/"));
			if (tests.length === 0) return [];
			(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(folder, "../extra-tests"), tests.map((path) => `${path}\n`).join(""));
			const [, build] = Object.entries(BUILDERS).find(([file]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, file))) ?? [];
			return [...build ?? [], `prove ${build ? "--blib" : "--lib"} --jobs ${Math.max(1, jobs)} - < ../extra-tests`];
		}
		return { step: {
			title: `Run the tests under xt/ in the unpacked ${context.build?.archive ?? "archive"}`,
			run: (step) => runUnpacked(context, step, commandsIn)
		} };
	}
});
function testsIn(folder) {
	const top = (0, import__builtin_path.join)(folder, "xt");
	return ((0, import__builtin_fs.existsSync)(top) ? (0, import__builtin_fs.readdirSync)(top, {
		recursive: true,
		encoding: "utf8"
	}) : []).flatMap((path) => path.endsWith(".t") ? `xt/${path.replaceAll("\\", "/")}` : []).sort();
}
export { run_extra_tests_default as default };
