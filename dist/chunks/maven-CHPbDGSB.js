import { t as readXml } from "./xml-Cl1bXNNc.js";
import { Cr as unlessBroken, Pr as whySetAside, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/maven.ts
const USES = [
	["dependencies", "dependency"],
	[
		"dependencyManagement",
		"dependencies",
		"dependency"
	],
	[
		"build",
		"plugins",
		"plugin"
	],
	[
		"build",
		"plugins",
		"plugin",
		"dependencies",
		"dependency"
	],
	[
		"build",
		"pluginManagement",
		"plugins",
		"plugin"
	]
];
var maven_default = {
	language: "jvm",
	developmentSuffix: "-SNAPSHOT",
	read(path, source) {
		const project = source.parse(path, readXml).get("project");
		return project && manifestOf(path, project.text("artifactId"), versionIn(project, project));
	},
	references(stamped, source) {
		const poms = reactorOf(stamped, source);
		const children = new Map();
		for (const pom of poms.values()) {
			const parent = idOf(pom.project.get("parent"), pom.project);
			children.set(parent, children.get(parent) ?? []).get(parent)?.push(pom);
		}
		const moving = new Set(stamped.flatMap(({ path }) => poms.get(path) ?? []));
		for (const { id } of moving) for (const child of children.get(id) ?? []) if (child.id.split(":")[2] === id.split(":")[2]) moving.add(child);
		const ids = new Set([...moving].map(({ id }) => id));
		return [...poms.values()].flatMap(({ project }) => {
			const uses = [project, ...project.all("profiles", "profile")].flatMap((scope) => USES.flatMap((keys) => scope.all(...keys)));
			return [
				project,
				...project.all("parent"),
				...uses
			].filter((element) => ids.has(idOf(element, project))).flatMap((element) => versionIn(element, project) ?? []);
		});
	}
};
function versionIn(element, project) {
	const own = element.at("version");
	const property = /^\$\{([^}]+)\}(?:\$\{sha1\})?(?:\$\{changelist\})?$/.exec(own?.value ?? "")?.[1];
	return property ? project.at("properties", property) : own;
}
function idOf(element, project) {
	const written = element?.text("groupId");
	const group = !written || written.startsWith("${project.") ? project.text("groupId") ?? project.text("parent", "groupId") : written;
	const inherited = element === project ? project.text("parent", "version") : void 0;
	return [
		group,
		element?.text("artifactId"),
		(element && versionIn(element, project)?.value) ?? inherited
	].join(":");
}
function reactorOf(stamped, source) {
	const paths = new Set([...stamped.flatMap(({ path }) => source.upwards(path, "pom.xml")), ...source.list().filter((path) => path.endsWith("/pom.xml") && !whySetAside(path))]);
	const poms = new Map();
	for (const path of paths) {
		const project = unlessBroken(() => source.parse(path, readXml).get("project"));
		if (!project) continue;
		poms.set(path, {
			project,
			id: idOf(project, project)
		});
		const scopes = [project, ...project.all("profiles", "profile")];
		for (const module of scopes.flatMap((scope) => scope.texts("modules", "module"))) paths.add(source.beside(path, module, module.endsWith(".xml") ? "" : "pom.xml"));
	}
	return poms;
}
export { maven_default as default };
