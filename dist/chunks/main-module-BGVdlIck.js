// src/plugins/perl/release/main-module.ts
function mainModuleOf({ files, metadata }) {
	const modules = files.list().filter((path) => /^lib\/.*\.pm$/.test(path));
	return metadata.mainModule ?? modules.sort((a, b) => a.length - b.length)[0];
}
export { mainModuleOf as t };
