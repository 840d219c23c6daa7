import { $r as TIME_ZONE, Pi as fail, gi as definePlugin, ui as formatDate } from "./core-Df9h4zkj.js";
// src/plugins/perl/release/auto-version-template.ts
const USUAL_FORMAT = "{{ $major }}.{{ cldr('yyDDD') }}{{ sprintf('%01u', ($ENV{N} || 0)) }}{{ $ENV{DEV} ? (sprintf '_%03u', $ENV{DEV}) : '' }}";
const COUNTERS = [
	0,
	1,
	2,
	3,
	4,
	5,
	6,
	7,
	8,
	9
];
var auto_version_template_default = definePlugin({
	name: "AutoVersion::Template",
	summary: "Takes the next version from the date, by a format in Dist::Zilla's spelling. It is a dist.ini's [AutoVersion].",
	settings: {
		format: {
			type: "string",
			verbatim: true,
			description: "Text with `{{ $major }}` and `{{ cldr('yyyyMMdd') }}`; else one that gives 1.263520"
		},
		major: {
			type: "integer",
			default: 1,
			description: "The value of $major"
		},
		time_zone: {
			...TIME_ZONE,
			default: "UTC"
		}
	},
	version(context, { format = USUAL_FORMAT, major, time_zone }) {
		const { env, history } = context;
		const moment = {
			...context.moment,
			timeZone: zoneOf(context, time_zone)
		};
		const dev = numberIn(env.DEV, "DEV") ?? 0;
		const versionWith = (counter) => format.replace(/\{\{(.*?\}?)\}\}/gs, (_, code) => evaluate(code, {
			major,
			moment,
			counter,
			dev
		}));
		const isNew = (version) => !history.last || !history.scheme.isVersion(version) || history.scheme.compare(version, history.last.version) > 0;
		const version = versionWith(numberIn(env.N, "N") ?? COUNTERS.find((each) => isNew(versionWith(each))) ?? 0);
		return {
			version,
			reasons: [`The date ${formatDate(moment, "yyyy-MM-dd")} (${moment.timeZone}) gives ${version}.`]
		};
	}
});
function zoneOf({ options, moment }, own) {
	if (options["time-zone"] ?? /^[\d-]+$/.test(options.date ?? "")) return moment.timeZone;
	return own === "local" ? Intl.DateTimeFormat().resolvedOptions().timeZone : own;
}
function numberIn(text, name) {
	if (!text) return void 0;
	return /^\d{1,9}$/.test(text) ? Number(text) : fail("bad-option", `${name} is "${text}".`, "Use a number, or unset it.");
}
function evaluate(code, inputs) {
	const { major, moment, counter, dev } = inputs;
	const bare = code.replace(/'[^']*'|"[^"]*"|[\s()]|;\s*$/g, (text) => /^['"]/.test(text) ? `'${text.slice(1, -1)}'` : "").replace(/\{'(\w+)'\}/g, "{$1}");
	const [, pattern] = /^cldr'([^']*)'$/.exec(bare) ?? [];
	const [, lead = "", width, number] = /^sprintf'(_?)%0?(\d*)[ud]',(.+)$/.exec(bare) ?? [];
	const [, ifDev] = /^\$ENV\{DEV\}\?(.+):''$/.exec(bare) ?? [];
	if (bare === "$major") return String(major);
	if (/^\$ENV\{N\}(\|\||\/\/)0$/.test(bare)) return String(counter);
	if (bare === "$ENV{DEV}") return String(dev);
	if (pattern !== void 0) return formatDate(moment, pattern);
	if (number !== void 0) return lead + String(Number(evaluate(number, inputs))).padStart(Number(width), "0");
	if (ifDev !== void 0) return dev === 0 ? "" : evaluate(ifDev, inputs);
	return fail("config-unsupported", `AutoVersion's format holds Perl code, which nextcut does not run: ${code.trim()}`, "Keep to {{ $major }} and {{ cldr('…') }}, or give the version with release-as.");
}
export { auto_version_template_default as default };
