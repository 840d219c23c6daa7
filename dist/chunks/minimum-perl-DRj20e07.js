import { s as minimumOf, t as asDecimal } from "./ranges-CLRH8kYm.js";
import { s as requiredFor } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/install/minimum-perl.ts
function minimumPerl(requirements) {
	const phases = [
		"runtime",
		"configure",
		"build",
		"test"
	];
	const onlyPerl = phases.flatMap((phase) => {
		const perl = requirements[phase]?.requires?.perl;
		return perl ? [[phase, { requires: { perl } }]] : [];
	});
	const minimum = minimumOf(requiredFor(Object.fromEntries(onlyPerl), ...phases).perl ?? "0");
	return minimum && minimum !== "0" ? asDecimal(minimum) : void 0;
}
export { minimumPerl as t };
