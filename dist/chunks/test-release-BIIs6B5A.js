import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, gi as definePlugin, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as runUnpacked } from "./unpacked-C9lGdupk.js";
// src/plugins/build/test-release.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const USUAL_COMMANDS = {
	"Makefile.PL": [
		"perl Makefile.PL",
		"make",
		"make test"
	],
	"Build.PL": [
		"perl Build.PL",
		"perl Build",
		"perl Build test"
	],
	"package.json": ["npm install --no-audit --no-fund", "npm test"],
	"Cargo.toml": ["cargo test"],
	"go.mod": ["go test ./..."],
	"pom.xml": ["mvn --batch-mode test"],
	"pyproject.toml": ["python3 -m pytest"],
	Makefile: ["make test"]
};
var test_release_default = definePlugin({
	name: "TestRelease",
	summary: "Unpacks the archive in a temporary folder and tests it there, before anything is committed.",
	settings: { run: {
		type: "list",
		default: [],
		verbatim: true,
		description: "The commands; else the ecosystem's usual ones"
	} },
	usesBuild: true,
	gather: () => ({}),
	test: (context, { run }) => ({ step: {
		title: `Test the unpacked ${context.build?.archive ?? "archive"}`,
		run: (step) => runUnpacked(context, step, (folder) => run.length > 0 ? run : usualIn(folder))
	} })
});
function usualIn(folder) {
	const [, commands] = Object.entries(USUAL_COMMANDS).find(([file]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, file))) ?? [];
	return commands ?? fail("config-missing-key", "Nothing in the archive shows how to test it.", "Add \"run = …\" under [TestRelease].");
}
export { test_release_default as default };
