import { t as readXml } from "./xml-Cl1bXNNc.js";
import { Cr as unlessBroken } from "./core-Df9h4zkj.js";
// src/stamp/maven-release.ts
const POM = "pom.xml";
function scmTagIn(pom) {
	return unlessBroken(() => readXml(POM, pom).text("project", "scm", "tag"));
}
function releasePluginFields(source, tag, instant) {
	const project = unlessBroken(() => source.parse(POM, readXml).get("project"));
	const scmTag = project?.at("scm", "tag");
	const time = project?.at("properties", "project.build.outputTimestamp");
	const escaped = tag.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
	return [...scmTag ? [{
		...scmTag,
		write: () => escaped
	}] : [], ...instant && time && /^\d{4}-/.test(time.value) ? [{
		...time,
		write: () => `${instant.toISOString().slice(0, 19)}Z`
	}] : []];
}
export { releasePluginFields, scmTagIn };
