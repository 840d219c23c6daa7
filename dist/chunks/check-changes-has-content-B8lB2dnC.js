import { Gr as changelogFor, Ni as error, Zr as locateChangelog, ai as isSameVersion, gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/changelog/check-changes-has-content.ts
var check_changes_has_content_default = definePlugin({
	name: "CheckChangesHasContent",
	summary: "Refuses a release that has no hand-written notes in the changelog.",
	settings: {
		changelog: {
			type: "string",
			description: "As the changelog option"
		},
		trial_token: {
			type: "string",
			description: "Accepted for Dist::Zilla's sake; it has no effect"
		}
	},
	async check(context, settings) {
		const { version, prerelease, history, files } = context;
		const asWritten = {
			...files,
			read: (path) => files.read(path, "unedited")
		};
		const found = locateChangelog({
			...context,
			files: asWritten
		}, settings.changelog);
		if (!found) return { problems: [error("no-notes", `There is no changelog to hold the notes for ${version}.`, "Create CHANGELOG.md with a line <<$NEXT>>, and write the notes under it.")] };
		const { notes, releases, marker, path } = await changelogFor(found, context);
		const versions = [version, ...prerelease ? [] : history.prereleases.map((release) => release.version)];
		const isOurs = (entry) => versions.some((it) => isSameVersion(it, entry.version));
		if (notes || releases.some((entry) => isOurs(entry) && entry.notes)) return void 0;
		const help = marker ? "Write them under the marker." : "Add a line <<$NEXT>> above the newest entry, and write them under it.";
		const place = {
			file: path,
			...marker && { line: marker.start + 1 }
		};
		return { problems: [error("no-notes", `${path} has no hand-written notes for ${version}.`, help, place)] };
	}
});
export { check_changes_has_content_default as default };
