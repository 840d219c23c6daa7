import { Nt as readRecord, Ri as notice, Ut as readObjects, Vt as parseNote, an as Journal, fn as Remote } from "./core-Df9h4zkj.js";
import { s as switchTo, t as adoptCommit } from "./write-CYLfjrsO.js";
// src/release/apply/recover.ts
async function recover(checkout, access) {
	const journal = Journal.find(checkout);
	if (!journal) return void 0;
	journal.refuseIfLive();
	const { head, commit = head, push, returnTo } = journal.entries;
	const isAdopted = commit !== head && checkout.head === commit;
	let hasLanded = isAdopted;
	if (push && !isAdopted) {
		const { tags, branches } = await new Remote(checkout, push.remote, access).refs();
		hasLanded = tags.get(push.ref)?.id === push.id || branches.get(push.ref) === push.id;
	}
	if (returnTo) {
		journal.restore(await journal.filesStillOurs());
		if (checkout.status.branch === void 0 && checkout.head === head) await switchTo(checkout.git, returnTo);
	} else if (hasLanded && commit !== head && [head, commit].includes(checkout.head)) await adoptCommit(checkout.git, head, commit);
	else {
		journal.restore(await journal.filesStillOurs());
		if (!hasLanded) await deleteTags(checkout, journal);
	}
	journal.end();
	return notice("recovered", "An earlier run was stopped half-way in this clone, and has been cleared up.");
}
async function deleteTags({ git }, { entries }) {
	const ours = [...await readObjects(git, entries.tags.map((name) => `refs/tags/${name}`))].filter(([, object]) => readRecord(parseNote(object).message)?.base === entries.head);
	if (ours.length > 0) await git.bytes(["update-ref", "--stdin"], { input: ours.map(([ref]) => `delete ${ref}\n`).join("") });
}
export { recover as n, deleteTags as t };
