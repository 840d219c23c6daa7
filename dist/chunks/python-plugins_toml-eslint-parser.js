import { PEP_440, Source, definePlugin, error, fail, isPlaceholder, isSameVersion, listed, readIfFile, require__builtin_path } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { registryStep, releasedFolders, someMemberHas } from "./extra.js";
import { pyproject_default, readToml } from "./toml-eslint-parser.js";
import { homeOf, readPypirc } from "./python-plugins.js";
import { setuptools_default } from "./manifests.js";
// src/ecosystems/python/plugins/destination.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const KNOWN = [{
	key: "pypi",
	name: "PyPI",
	upload: "https://upload.pypi.org/legacy/",
	index: "https://pypi.org/simple/"
}, {
	key: "testpypi",
	name: "TestPyPI",
	upload: "https://test.pypi.org/legacy/",
	index: "https://test.pypi.org/simple/"
}];
function isAddress(text) {
	return /^https?:\/\//i.test(text) && URL.canParse(text);
}
function destinationOf(release, project, { repository, index_url: indexUrl }) {
	const { env } = release;
	const uv = uvSettings(release, project);
	const ofUv = (key) => uv.map((settings) => settings.text(key)).find(Boolean);
	function named(name) {
		const index = uv.flatMap((it) => it.all("index", "*")).find((it) => it.text("name") === name);
		const pypirc = readPypirc(env, name);
		const published = index?.text("publish-url");
		if (published) return {
			upload: published,
			index: index?.text("url"),
			uvName: name
		};
		return {
			upload: pypirc.repository ?? KNOWN.find(({ key }) => key === name)?.upload ?? fail("pypi-index", `There is no index named ${name} to upload to.`, `Give it a section in ~/.pypirc, or a publish-url under [[tool.uv.index]], or set repository under [PyPI::Publish] to its upload URL.`),
			pypirc
		};
	}
	const { TWINE_REPOSITORY_URL, UV_PUBLISH_URL, TWINE_REPOSITORY, UV_PUBLISH_INDEX, UV_PUBLISH_CHECK_URL } = env;
	const choice = [
		repository,
		TWINE_REPOSITORY_URL,
		UV_PUBLISH_URL,
		TWINE_REPOSITORY,
		UV_PUBLISH_INDEX,
		ofUv("publish-url")
	].find(Boolean) ?? "pypi";
	const checkUrl = choice === UV_PUBLISH_URL || choice === ofUv("publish-url") ? UV_PUBLISH_CHECK_URL || ofUv("check-url") : void 0;
	const found = choice.includes("/") ? {
		upload: choice,
		index: checkUrl
	} : named(choice);
	const uploadUrl = addressOf(found.upload, "upload URL");
	const known = KNOWN.find(({ upload }) => new URL(upload).host === uploadUrl.host);
	const isWarehouse = known !== void 0 || uploadUrl.pathname === "/legacy/";
	const index = indexUrl ?? found.index ?? known?.index;
	const guessed = `${uploadUrl.origin}${uploadUrl.pathname.replace(/(?:\/legacy|\/upload)?\/?$/, "")}/simple/`;
	const [ca, client] = [env.TWINE_CERT || found.pypirc?.ca_cert, found.pypirc?.client_cert].map((path) => path && (0, import__builtin_path.resolve)(release.directory, path));
	return {
		certificates: {
			ca,
			client
		},
		name: known?.name ?? uploadUrl.host,
		isWarehouse,
		pypirc: found.pypirc ?? {},
		uvName: found.uvName,
		uploadUrl: known ? Object.assign(uploadUrl, {
			protocol: "https:",
			pathname: "/legacy/"
		}) : uploadUrl,
		indexUrl: addressOf((index ?? guessed).replace(/\/?$/, "/"), "URL for pip"),
		isIndexGuessed: index === void 0 && !isWarehouse
	};
}
function addressOf(text, what) {
	return isAddress(text) ? new URL(text) : fail("pypi-index", `The Python index's ${what} is not a valid URL.`, "Mend it in nextcut's, twine's or uv's config, so that it starts with https://.");
}
function uvSettings(release, { file }) {
	const source = new Source(release);
	const paths = [...source.upwards(file, "uv.toml"), ...source.upwards(file, "pyproject.toml")];
	const distance = (path) => import__builtin_path.posix.relative(import__builtin_path.posix.dirname(file), import__builtin_path.posix.dirname(path)).length;
	const own = paths.sort((a, b) => distance(a) - distance(b)).flatMap((path) => source.parse(path, readToml).get(...path.endsWith("uv.toml") ? [] : ["tool", "uv"]) ?? []);
	const { env } = release;
	const folder = (process.platform === "win32" ? env.APPDATA : env.XDG_CONFIG_HOME) || (0, import__builtin_path.join)(homeOf(env), ".config");
	const users = env.UV_CONFIG_FILE || (0, import__builtin_path.join)(folder, "uv", "uv.toml");
	return [...own, readToml(users, readIfFile(users)?.toString() ?? "")];
}
// src/ecosystems/python/plugins/project.ts
const READERS = Object.entries({
	"pyproject.toml": pyproject_default,
	"setup.cfg": setuptools_default,
	"setup.py": setuptools_default
});
function projectsOf(release, { directory = ".", name: given }) {
	const source = new Source(release);
	const isPrivate = (name) => release.workspace?.members.some((it) => it.name === name && it.isPrivate);
	const members = releasedFolders(release, "python");
	return (members.length > 0 || hasPythonMembers(release) ? members : ["."]).flatMap((folder) => {
		const path = import__builtin_path.posix.join(folder, directory.replaceAll("\\", "/"), ".");
		const manifests = READERS.flatMap(([base, reader]) => {
			const file = import__builtin_path.posix.join(path, base);
			return source.has(file) ? reader.read(file, source) ?? { path: file } : [];
		});
		const { name = given, path: file, version: written } = manifests.find((it) => "name" in it && it.name) ?? manifests.at(-1) ?? {};
		if (!name || !file || isPrivate(name)) return [];
		return {
			name,
			version: PEP_440.of(release.version) ?? fail("pypi-package", `Python has no spelling of ${release.version}.`, PEP_440.help ?? "", { file }),
			declared: written && !isPlaceholder(written) ? written : void 0,
			path,
			file
		};
	});
}
function isForOthers(release) {
	const isManifest = (path) => READERS.some(([base]) => base === import__builtin_path.posix.basename(path));
	const source = new Source(release);
	const hasManifest = (folder) => READERS.some(([base]) => source.has(import__builtin_path.posix.join(folder, base)));
	return hasPythonMembers(release) || someMemberHas(release, isManifest) && !releasedFolders(release).some(hasManifest);
}
function hasPythonMembers({ workspace }) {
	return workspace?.members.some(({ ecosystem }) => ecosystem === "python") ?? false;
}
// src/ecosystems/python/plugins/publish.ts
var publish_default = definePlugin({
	name: "PyPI::Publish",
	summary: "Builds the sdist and the wheel before the push, and uploads them afterwards with twine or uv.",
	settings: {
		repository: {
			type: "string",
			description: "An index's name in .pypirc or uv's config, or its upload URL; else the one that twine or uv would use"
		},
		index_url: {
			type: "string",
			check: (url) => isAddress(url) ? void 0 : "Give the URL that pip takes, such as https://example.com/simple/.",
			description: "That index's URL for pip, where it does not follow from the upload URL"
		},
		files: {
			type: "list",
			description: "Globs of sdists and wheels that are built already, to upload in place of a build"
		},
		only: {
			type: "string",
			choices: ["sdist", "wheel"],
			description: "Build only this"
		},
		isolation: {
			type: "boolean",
			default: true,
			description: "Build in a new virtual environment"
		},
		directory: {
			type: "string",
			description: "The folder with the Python project, where it is not the package's own"
		},
		name: {
			type: "string",
			description: "The project's name on the index, where setup.py computes it"
		},
		builder: {
			type: "string",
			choices: ["build", "uv"],
			description: "What builds; else the one that is installed"
		},
		uploader: {
			type: "string",
			choices: ["twine", "uv"],
			description: "What uploads; else the one that is installed"
		}
	},
	check(context, settings) {
		return { problems: projectsOf(context, settings).filter(({ declared, version }) => declared && !isSameVersion(declared, version)).map(({ file, declared = "", version }) => {
			const message = `${file} gives the version ${declared}, so a build would not be ${version}.`;
			return error("pypi-package", message, "Let [Stamp] write it.", { file });
		}) };
	},
	publish(context, settings) {
		const projects = projectsOf(context, settings);
		if (projects.length === 0) {
			if (!settings.directory && isForOthers(context)) return {};
			return { problems: [error("pypi-package", "There is no pyproject.toml, setup.cfg or setup.py that names a project to publish.", "Under [PyPI::Publish], set directory if it is in another folder, or name if setup.py computes that.")] };
		}
		const targets = projects.map((project) => ({
			project,
			destination: destinationOf(context, project, settings)
		}));
		const specs = listed(projects.map(({ name, version }) => `${name} ${version}`));
		const where = listed([...new Set(targets.map(({ destination }) => destination.name))]);
		return { step: registryStep(context, {
			title: `Publish ${specs} to ${where}`,
			packTitle: settings.files ? `Check the files of ${specs}` : `Build ${specs}`,
			subject: `the credentials for ${where}`,
			async load() {
				const { publisherOf } = await import("./fflate_python-plugins_tar-stream.js");
				return targets.map(({ project, destination }) => publisherOf(context, project, destination, settings));
			}
		}) };
	}
});
export { publish_default as default };
