const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_timers_promises = require("node:timers/promises");
let node_events = require("node:events");
let node_zlib = require("node:zlib");
let node_module = require("node:module");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
// src/base/text/cached.ts
function cached(store, key, make) {
	const known = store.get(key);
	if (known !== void 0 || store.has(key)) return known;
	const value = make();
	store.set(key, value);
	return value;
}
// src/base/text/paths.ts
function isPlain(path) {
	return !/(?:^|\/)\.{0,2}(?:\/|$)|[\\:]/.test(path);
}
function joinPath(...parts) {
	if (parts.every(isPlain)) return parts.join("/");
	let [folder = "", rest = ""] = parts;
	if (parts.length === 2 && isPlain(folder)) {
		for (; folder !== "" && rest.startsWith("../"); rest = rest.slice(3)) folder = parentOf(folder);
		if (isPlain(rest)) return folder === "" ? rest : `${folder}/${rest}`;
	}
	const path = node_path.posix.join(...parts).replace(/\/$/, "");
	return path === "." ? "" : path;
}
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function extensionOf(path) {
	const dot = path.lastIndexOf(".");
	return dot > path.lastIndexOf("/") + 1 ? path.slice(dot + 1).toLowerCase() : "";
}
function leadsOutside(path) {
	return path === ".." || path.startsWith("../") || /^(?:\/|[A-Za-z]:\/)/.test(path);
}
function isWithin(folder, path) {
	if (folder === "") return !leadsOutside(path);
	return path === folder || path.startsWith(`${folder}/`) && !leadsOutside(path.slice(folder.length + 1));
}
function isWithinAny(folders, path) {
	return folders.some((folder) => isWithin(folder, path));
}
function below(folder, path) {
	return folder === "" ? path : path.slice(folder.length + 1);
}
function ancestorsOf(path) {
	const folders = path === "" ? [] : [""];
	for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) folders.push(path.slice(0, end));
	return folders;
}
function foldName(name) {
	return /[\x80-\uffff]/.test(name) ? name.normalize("NFD").toUpperCase().toLowerCase() : name.toLowerCase();
}
function entersGitFolder(path) {
	return /(?:^|[/\\])(?:\.git|git~1)[. ]*(?:[/\\:]|$)/i.test(path);
}
function sharedStart(a, b) {
	const differs = a.findIndex((part, index) => part !== b[index]);
	return differs === -1 ? a.length : differs;
}
const MARKDOWN_EXTENSIONS = [
	"md",
	"mdx",
	"markdown"
];
const MARKDOWN = new RegExp(`\\.(?:${MARKDOWN_EXTENSIONS.join("|")})$`, "i");
function isMarkdown(path) {
	return MARKDOWN.test(path);
}
// src/repository/snapshot/snapshot.ts
function isPageOf({ pages }, path) {
	return pages !== void 0 && isMarkdown(path) && isWithin(pages.folder, path);
}
const WORKING_TREE = "the working tree";
async function startListing(snapshot) {
	snapshot.list().catch(() => {});
	await (0, node_timers_promises.setImmediate)();
}
// src/base/model/errors.ts
var UsageError = class extends Error {
	name = "UsageError";
	diagnostics;
	constructor(message, diagnostics = []) {
		super(message);
		this.diagnostics = diagnostics;
	}
};
function ignoreUsageError(error) {
	if (!(error instanceof UsageError)) throw error;
}
function ignoringErrors(run) {
	try {
		return run();
	} catch {
		return;
	}
}
var OperationError = class extends Error {
	name = "OperationError";
};
function errorCode(error) {
	return error?.code;
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
var PluginError = class extends Error {
	line;
	constructor(cause, line) {
		super(errorMessage(cause));
		this.line = line;
	}
};
function blamingPlugin(line, run) {
	try {
		return run();
	} catch (error) {
		throw new PluginError(error, line);
	}
}
// node_modules/@simple-git/args-pathspec/dist/index.mjs
const t = new WeakMap();
function c$1(...n) {
	const e = new String(n);
	return t.set(e, n), e;
}
function r(n) {
	return n instanceof String && t.has(n);
}
function o(n) {
	return t.get(n) ?? [];
}
// node_modules/@simple-git/argv-parser/dist/index.mjs
function* M$1(e, t) {
	const n = t === "global";
	for (const a of e) a.isGlobal === n && (yield a);
}
const Y$1 = new Set([
	"--add",
	"--edit",
	"--remove-section",
	"--rename-section",
	"--replace-all",
	"--unset",
	"--unset-all",
	"-e"
]);
const J$1 = new Set([
	"--get",
	"--get-all",
	"--get-color",
	"--get-colorbool",
	"--get-regexp",
	"--get-urlmatch",
	"--list",
	"-l"
]);
const X$1 = new Set([
	"edit",
	"remove-section",
	"rename-section",
	"set",
	"unset"
]);
const Q$1 = new Set([
	"get",
	"get-color",
	"get-colorbool",
	"list"
]);
function Z$1(e, t) {
	for (const { name: a } of M$1(e, "task")) {
		if (Y$1.has(a)) return S$1(!0, t, a === "--rename-section");
		if (J$1.has(a)) return S$1(!1, t);
	}
	const n = t.at(0)?.toLowerCase();
	return n === void 0 ? null : X$1.has(n) ? S$1(!0, t.slice(1), n === "rename-section") : Q$1.has(n) ? S$1(!1, t.slice(1)) : t.length === 1 ? S$1(!1, t) : S$1(!0, t);
}
function S$1(e = !1, t = [], n = !1) {
	const a = t.at(0)?.toLowerCase();
	return a === void 0 ? null : {
		isWrite: e,
		isRead: !e,
		key: a,
		value: t.at(1),
		rename: n
	};
}
function ee$1(e, t) {
	return t.isWrite && t.value !== void 0 ? {
		scope: e,
		key: t.key,
		value: t.value,
		rename: t.rename
	} : {
		key: t.key,
		scope: e
	};
}
function te$1(e) {
	const t = e?.indexOf("=") || -1;
	return !e || t < 0 ? null : {
		key: e.slice(0, t).trim().toLowerCase(),
		value: e.slice(t + 1)
	};
}
function ne$1(e) {
	for (const { name: t } of M$1(e, "task")) switch (t) {
		case "--global": return "global";
		case "--system": return "system";
		case "--worktree": return "worktree";
		case "--local": return "local";
		case "--file":
		case "-f": return "file";
	}
	return "local";
}
function ae$1({ name: e }) {
	if (e === "-c" || e === "--config") return "inline";
	if (e === "--config-env") return "env";
}
function* oe$1(e) {
	for (const t of e) {
		const n = ae$1(t), a = n && te$1(t.value);
		a && (yield {
			...a,
			scope: n
		});
	}
}
function se$1(e, t, n) {
	const a = {
		read: [],
		write: [...oe$1(t)]
	};
	return e === "config" && re$1(a, ne$1(t), Z$1(t, n)), a;
}
function re$1(e, t, n) {
	if (n === null) return;
	const a = ee$1(t, n);
	n.isWrite ? e.write.push(a) : e.read.push(a);
}
const O$1 = {
	short: new Map([
		["C", !0],
		["P", !1],
		["h", !1],
		["p", !1],
		["v", !1],
		["c", !0]
	]),
	long: new Set([
		"attr-source",
		"config-env",
		"exec-path",
		"git-dir",
		"list-cmds",
		"namespace",
		"super-prefix",
		"work-tree"
	])
};
const le$1 = {
	archive: {
		short: new Map([["c", !1]]),
		long: new Set()
	},
	clone: {
		short: new Map([
			["b", !0],
			["c", !0],
			["j", !0],
			["l", !1],
			["n", !1],
			["o", !0],
			["q", !1],
			["s", !1],
			["u", !0]
		]),
		long: new Set([
			"branch",
			"config",
			"jobs",
			"origin",
			"upload-pack",
			"u",
			"template"
		])
	},
	commit: {
		short: new Map([
			["C", !0],
			["F", !0],
			["c", !0],
			["m", !0],
			["t", !0]
		]),
		long: new Set([
			"file",
			"message",
			"reedit-message",
			"reuse-message",
			"template"
		])
	},
	config: {
		short: new Map([
			["e", !1],
			["f", !0],
			["l", !1]
		]),
		long: new Set([
			"blob",
			"comment",
			"default",
			"file",
			"type",
			"value"
		])
	},
	difftool: {
		short: new Map([
			["d", !1],
			["g", !1],
			["h", !1],
			["t", !0],
			["x", !0],
			["y", !1]
		]),
		long: new Set(["extcmd", "tool"])
	},
	fetch: {
		short: new Map(),
		long: new Set(["upload-pack"])
	},
	grep: {
		short: new Map([["c", !1]]),
		long: new Set()
	},
	init: {
		short: new Map(),
		long: new Set(["template"])
	},
	notes: {
		short: new Map([
			["C", !0],
			["F", !0],
			["c", !0],
			["m", !0]
		]),
		long: new Set([
			"file",
			"message",
			"reedit-message",
			"reuse-message"
		])
	},
	pull: {
		short: new Map(),
		long: new Set(["upload-pack"])
	},
	push: {
		short: new Map(),
		long: new Set(["exec", "receive-pack"])
	},
	rebase: {
		short: new Map([
			["X", !0],
			["f", !1],
			["i", !1],
			["k", !1],
			["m", !1],
			["n", !1],
			["q", !1],
			["r", !1],
			["s", !0],
			["v", !1],
			["x", !0]
		]),
		long: new Set([
			"exec",
			"onto",
			"strategy",
			"strategy-option"
		])
	},
	"send-email": {
		short: new Map(),
		long: new Set([
			"cc-cmd",
			"header-cmd",
			"sendmail-cmd",
			"to-cmd"
		])
	},
	switch: {
		short: new Map([["C", !0], ["c", !0]]),
		long: new Set([
			"create",
			"force-create",
			"orphan"
		])
	}
};
const ie$1 = {
	short: new Map(),
	long: new Set()
};
function j$1(e) {
	const t = le$1[e ?? ""] ?? ie$1;
	return {
		short: new Map([["c", !1], ...t.short.entries()]),
		long: t.long
	};
}
function $$1(e, t = O$1) {
	if (e.startsWith("--")) {
		const n = e.indexOf("=");
		if (n > 2) return [{
			name: e.slice(0, n),
			value: e.slice(n + 1),
			needsNext: !1
		}];
		const a = e.slice(2);
		return [{
			name: e,
			needsNext: t.long.has(a)
		}];
	}
	if (e.length === 2) {
		const n = e.charAt(1);
		return [{
			name: e,
			needsNext: t.short.get(n) === !0
		}];
	}
	return ce$1(e, t.short);
}
function ce$1(e, t) {
	const n = e.slice(1).split(""), a = [];
	for (let o = 0; o < n.length; o++) {
		const s = n[o], r = t.get(s);
		if (r === void 0) return [{
			name: e,
			needsNext: !1
		}];
		if (r) {
			const i = n.slice(o + 1).join("");
			if (i && ![...i].every((v) => t.has(v))) return a.push({
				name: `-${s}`,
				value: i,
				needsNext: !1
			}), a;
		}
		a.push({
			name: `-${s}`,
			needsNext: r
		});
	}
	return a;
}
function D$1(e, t = []) {
	let n = 0;
	for (; n < e.length;) {
		const a = String(e[n]);
		if (!a.startsWith("-") || a.length < 2) break;
		const o = $$1(a);
		let s = n + 1;
		for (const r of o) {
			const i = {
				name: r.name,
				value: r.value,
				absorbedNext: !1,
				isGlobal: !0
			};
			r.needsNext && i.value === void 0 && s < e.length && (i.value = String(e[s]), i.absorbedNext = !0, s++), t.push(i);
		}
		n = s;
	}
	return {
		flags: t,
		taskIndex: n
	};
}
const fe$1 = {
	pull: new Set(),
	remote: new Set(["update"]),
	subtree: new Set(["add", "pull"])
};
function A$1(e, t) {
	const n = e ? fe$1[e] : void 0;
	return !!n && (n.size === 0 || n.has(t[0]));
}
function Ke$1(...e) {
	const { taskIndex: t } = D$1(e);
	if (t >= e.length) return !1;
	const n = String(e[t]).toLowerCase(), a = e.slice(t + 1).find((o) => !r(o) && !String(o).startsWith("-"));
	return A$1(n, a === void 0 ? [] : [String(a)]);
}
function ue$1(e, t, n = []) {
	const a = j$1(t), o$2 = [], s = [];
	let r$3 = 0;
	for (; r$3 < e.length;) {
		const i = e[r$3];
		if (r(i)) {
			s.push(...o(i)), r$3++;
			continue;
		}
		const g = String(i);
		if (g === "--") {
			for (let w = r$3 + 1; w < e.length; w++) {
				const d = e[w];
				r(d) ? s.push(...o(d)) : s.push(String(d));
			}
			break;
		}
		if (!g.startsWith("-") || g.length < 2) {
			o$2.push(g), r$3++;
			continue;
		}
		const v = $$1(g, a);
		let p = r$3 + 1;
		for (const w of v) {
			const d = {
				name: w.name,
				value: w.value,
				absorbedNext: !1,
				isGlobal: !1
			};
			w.needsNext && d.value === void 0 && p < e.length && !r(e[p]) ? (d.value = String(e[p]), d.absorbedNext = !0, p++) : de$1(w, d, e[p]) && (d.value = String(e[p])), n.push(d);
		}
		r$3 = p;
	}
	if (A$1(t, o$2)) {
		for (const i of s) if (i.startsWith("-") && i.length > 1) for (const g of $$1(i, a)) n.push({
			name: g.name,
			value: g.value,
			absorbedNext: !1,
			isGlobal: !1
		});
	}
	return {
		flags: n,
		positionals: o$2,
		pathspecs: s
	};
}
function de$1(e, t, n) {
	return e.name === "-c" && !e.needsNext && t.value === void 0 && typeof n == "string" && !n.startsWith("-") && n.includes("=");
}
function* me$1({ write: e }) {
	for (const t of e) {
		if (t.rename) {
			yield {
				category: "allowUnsafeConfigRename",
				level: "default",
				message: `Renaming config section ${t.key} is not permitted without enabling allowUnsafeConfigRename`
			};
			continue;
		}
		for (const n of be$1) {
			const a = n(t.key);
			if (a) {
				yield a;
				break;
			}
		}
	}
}
function c(e, t, n = String(e), a = "default") {
	const o = typeof e == "string" ? new RegExp(`\\s*${e.toLowerCase()}`) : e;
	return function(r) {
		if (o.test(r)) return {
			category: t,
			level: a,
			message: `Configuring ${n} is not permitted without enabling ${t}`,
			configKey: r
		};
	};
}
function f$1(e, t) {
	return c(new RegExp(`\\s*${e.toLowerCase().replace(/\./g, "(..+)?.")}`), t, e);
}
const be$1 = [
	c(/^sendemail\.(.+\.)?(sendmailcmd|tocmd|cccmd|headercmd|smtpserver|smtpserveroption|smtpsslcertpath|smtpsslclientcert|smtpsslclientkey|aliasesfile|mailmap\.file)$/, "allowUnsafeSendEmailConfig", "sendemail.*"),
	c(/^imap\.(tunnel|host|sslverify)$/, "allowUnsafeSendEmailConfig", "imap.*"),
	c(/^instaweb\.(httpd|modulepath|gitwebdir)$/, "allowUnsafeWebServerConfig", "instaweb.*"),
	c(/^(browser|man)\..+\.(path|cmd)$/, "allowUnsafeBrowser", "browser.* / man.*"),
	c(/^gpg\.(ssh\.(allowedsignersfile|revocationfile)|mintrustlevel)$/, "allowUnsafeSignatureTrust", "gpg.* signature trust"),
	c("alias", "allowUnsafeAlias"),
	c("core.askPass", "allowUnsafeAskPass"),
	c("core.editor", "allowUnsafeEditor"),
	c("core.fsmonitor", "allowUnsafeFsMonitor"),
	c("core.gitProxy", "allowUnsafeGitProxy"),
	c("core.hooksPath", "allowUnsafeHooksPath"),
	c("core.pager", "allowUnsafePager"),
	c("core.sshCommand", "allowUnsafeSshCommand"),
	f$1("credential.helper", "allowUnsafeCredentialHelper"),
	f$1("diff.command", "allowUnsafeDiffExternal"),
	c("diff.external", "allowUnsafeDiffExternal"),
	f$1("difftool.cmd", "allowUnsafeDiffExternal"),
	f$1("difftool.path", "allowUnsafeDiffExternal"),
	f$1("diff.textconv", "allowUnsafeDiffTextConv"),
	f$1("filter.clean", "allowUnsafeFilter"),
	f$1("filter.process", "allowUnsafeFilter"),
	f$1("filter.smudge", "allowUnsafeFilter"),
	f$1("gpg.program", "allowUnsafeGpgProgram"),
	f$1("gpg.defaultKeyCommand", "allowUnsafeGpgProgram"),
	c("gc.recentObjectsHook", "allowUnsafeExec"),
	c("include.path", "allowUnsafeInclude"),
	f$1("includeIf", "allowUnsafeInclude"),
	c("init.templateDir", "allowUnsafeTemplateDir"),
	c("interactive.diffFilter", "allowUnsafePager"),
	f$1("pager.", "allowUnsafePager"),
	f$1("merge.driver", "allowUnsafeMergeDriver"),
	f$1("mergetool.path", "allowUnsafeMergeDriver"),
	f$1("mergetool.cmd", "allowUnsafeMergeDriver"),
	f$1("protocol.allow", "allowUnsafeProtocolOverride"),
	f$1("remote.receivepack", "allowUnsafePack"),
	f$1("remote.uploadpack", "allowUnsafePack"),
	c("uploadpack.packObjectsHook", "allowUnsafePack"),
	c("sequence.editor", "allowUnsafeEditor"),
	f$1("submodule.update", "allowUnsafeSubmodule"),
	f$1("tar.command", "allowUnsafeCommandBinaries"),
	f$1("trailer.cmd", "allowUnsafeCommandBinaries"),
	f$1("trailer.command", "allowUnsafeCommandBinaries"),
	f$1("url.insteadOf", "allowUnsafeUrlRewrite"),
	c(/command$/, "allowUnsafeCommandBinaries", "/command$/", "recommended"),
	c(/\.cmd$/, "allowUnsafeCommandBinaries", "/\\.cmd$/", "recommended"),
	c(/hook$/, "allowUnsafeCommandBinaries", "/hook$/", "recommended")
];
function* ye$1(e, t) {
	for (const n of t) for (const a of xe) {
		const o = a(e, n);
		o && (yield o);
	}
}
function u$1(e, t, n, { name: a = String(t), exceptTask: o, globalOnly: s = !1, withValue: r = !1, level: i = "default" } = {}) {
	const g = typeof t == "string" ? new RegExp(`\\s*${t.toLowerCase()}`) : t, v = `Use of ${e ? `${e} with option ` : ""}${a} is not permitted without enabling ${n}`;
	return function(w, d) {
		if (!(e && w !== e) && !(o && w === o) && !(s && !d.isGlobal) && !(r && d.value === void 0) && g.test(d.name)) return {
			category: n,
			level: i,
			message: v
		};
	};
}
const E$1 = {
	globalOnly: !0,
	withValue: !0
};
const xe = [
	u$1(null, /--(upload|receive)-pack/, "allowUnsafePack", { name: "--upload-pack or --receive-pack" }),
	u$1("clone", /^-\w*u/, "allowUnsafePack"),
	u$1("clone", "--u", "allowUnsafePack"),
	u$1(null, /^--exec$/, "allowUnsafePack", {
		name: "--exec",
		exceptTask: "rebase"
	}),
	u$1("rebase", /^(-x|--ex(ec?)?)$/, "allowUnsafeExec", { name: "-x or --exec" }),
	u$1("filter-branch", /^--(setup|(env|tree|index|parent|msg|commit|tag-name)-filter)$/, "allowUnsafeExec", { name: "--setup or --<type>-filter" }),
	u$1("send-email", /^--?(to-cm|cc-cm|hea|sendm)[a-z-]*(=|$)/, "allowUnsafeExec", { name: "--to-cmd, --cc-cmd, --header-cmd or --sendmail-cmd" }),
	u$1("difftool", /^(-[dghy]*x|--extcmd$)/, "allowUnsafeExec", { name: "-x or --extcmd" }),
	u$1("grep", /^-\w*O./, "allowUnsafePager", { name: "-O" }),
	u$1("grep", "--open-files-in-pager", "allowUnsafePager", { withValue: !0 }),
	u$1(null, /^--output$/, "allowUnsafeOutputPath", {
		name: "--output",
		level: "recommended"
	}),
	u$1("format-patch", /^(-\w*o|--output-directory$)/, "allowUnsafeOutputPath", {
		name: "-o or --output-directory",
		level: "recommended"
	}),
	u$1("archive", /^-\w*o/, "allowUnsafeOutputPath", {
		name: "-o",
		level: "recommended"
	}),
	u$1(null, "--template", "allowUnsafeTemplateDir"),
	u$1(null, "--exec-path", "allowUnsafeExec", E$1),
	u$1(null, "--git-dir", "allowUnsafeConfigPaths", E$1),
	u$1(null, "--work-tree", "allowUnsafeConfigPaths", E$1),
	u$1(null, /^-C$/, "allowUnsafeConfigPaths", {
		...E$1,
		name: "-C"
	})
];
function K$1(e, t, n) {
	return [...ye$1(e, t), ...me$1(n)];
}
function Ie$1(...e) {
	const { flags: t, taskIndex: n } = D$1(e), a = n < e.length ? String(e[n]).toLowerCase() : null, { positionals: s, pathspecs: r } = ue$1(a !== null ? e.slice(n + 1) : [], a, t), i = se$1(a, t, s);
	return {
		task: a,
		flags: t.map(Se$1),
		paths: r,
		config: i,
		vulnerabilities: Ue$1(K$1(a, t, i))
	};
}
function Ue$1(e) {
	return Object.defineProperty(e, "vulnerabilities", { value: e });
}
function Se$1({ value: e, name: t }) {
	return e !== void 0 ? {
		name: t,
		value: e
	} : { name: t };
}
function Ee$1(e) {
	const t = new Set(), n = [];
	for (const a of e) {
		const o = String(a).trim().toLowerCase();
		o && (o.includes("*") ? n.push(new RegExp(`^${o.split("*").map((s) => s.replace(/[.+?^${}()|[\]\\]/g, "\\$&")).join(".*")}$`)) : t.add(o));
	}
	return (a) => {
		const o = a.trim().toLowerCase();
		return t.has(o) || n.some((s) => s.test(o));
	};
}
const Be$1 = Ee$1(Object.freeze([
	"user.name",
	"user.email",
	"user.useconfigonly",
	"author.name",
	"author.email",
	"committer.name",
	"committer.email",
	"core.abbrev",
	"core.autocrlf",
	"core.bigfilethreshold",
	"core.commentchar",
	"core.commentstring",
	"core.compression",
	"core.eol",
	"core.filemode",
	"core.ignorecase",
	"core.logallrefupdates",
	"core.longpaths",
	"core.precomposeunicode",
	"core.preloadindex",
	"core.quotepath",
	"core.safecrlf",
	"core.untrackedcache",
	"core.whitespace",
	"advice.*",
	"color.*",
	"column.ui",
	"i18n.commitencoding",
	"i18n.logoutputencoding",
	"init.defaultbranch",
	"branch.autosetupmerge",
	"branch.autosetuprebase",
	"branch.sort",
	"checkout.defaultremote",
	"clone.defaultremotename",
	"fetch.prune",
	"fetch.prunetags",
	"merge.conflictstyle",
	"merge.ff",
	"merge.renamelimit",
	"pull.ff",
	"pull.rebase",
	"push.autosetupremote",
	"push.default",
	"push.followtags",
	"rebase.autosquash",
	"rebase.autostash",
	"rerere.enabled",
	"tag.sort",
	"versionsort.suffix",
	"diff.algorithm",
	"diff.colormoved",
	"diff.context",
	"diff.interhunkcontext",
	"diff.mnemonicprefix",
	"diff.noprefix",
	"diff.relative",
	"diff.renamelimit",
	"diff.renames",
	"grep.extendedregexp",
	"grep.linenumber",
	"grep.patterntype",
	"log.abbrevcommit",
	"log.date",
	"log.decorate",
	"log.follow",
	"status.branch",
	"status.renames",
	"status.short",
	"status.showuntrackedfiles",
	"feature.manyfiles",
	"gc.auto",
	"gc.autodetach",
	"http.lowspeedlimit",
	"http.lowspeedtime",
	"http.postbuffer",
	"http.version",
	"index.version",
	"pack.threads",
	"pack.windowmemory",
	"protocol.version",
	"http.extraheader",
	"http.*.extraheader",
	"fetch.fsckobjects",
	"receive.fsckobjects",
	"transfer.fsckobjects"
]));
const I$1 = {
	editor: "allowUnsafeEditor",
	git_askpass: "allowUnsafeAskPass",
	git_config_global: "allowUnsafeConfigPaths",
	git_config_system: "allowUnsafeConfigPaths",
	git_config_count: "allowUnsafeConfigEnvCount",
	git_config_parameters: "allowUnsafeConfigEnvCount",
	git_config: "allowUnsafeConfigPaths",
	git_editor: "allowUnsafeEditor",
	git_exec_path: "allowUnsafeExec",
	git_external_diff: "allowUnsafeDiffExternal",
	git_pager: "allowUnsafePager",
	git_proxy_command: "allowUnsafeGitProxy",
	git_template_dir: "allowUnsafeTemplateDir",
	git_sequence_editor: "allowUnsafeEditor",
	git_ssh: "allowUnsafeSshCommand",
	git_ssh_command: "allowUnsafeSshCommand",
	pager: "allowUnsafePager",
	prefix: "allowUnsafeConfigPaths",
	ssh_askpass: "allowUnsafeAskPass",
	visual: "allowUnsafeEditor"
};
const B$1 = {
	home: "allowUnsafeConfigPaths",
	xdg_config_home: "allowUnsafeConfigPaths"
};
function V$1(e) {
	return Object.hasOwn(B$1, e);
}
function* ke$1(e) {
	const t = parseInt(e.git_config_count ?? "0", 10);
	for (let n = 0; n < t; n++) {
		const a = e[`git_config_key_${n}`], o = e[`git_config_value_${n}`];
		a !== void 0 && (yield {
			key: a.toLowerCase().trim(),
			value: o,
			scope: "env"
		});
	}
}
function* _e$1(e, t) {
	for (const n of Object.keys(e)) if (V$1(n) && e[n] !== t[n]) {
		const a = B$1[n];
		yield {
			category: a,
			level: "recommended",
			message: `Use of "${n.toUpperCase()}" with a value other than the inherited one is not permitted without enabling ${a}`,
			envKey: n
		};
	}
}
function* $e(e) {
	for (const t of Object.keys(e)) if (z$1(t)) {
		const n = I$1[t];
		yield {
			category: n,
			level: "default",
			message: `Use of "${t.toUpperCase()}" is not permitted without enabling ${n}`,
			envKey: t
		};
	}
}
function z$1(e) {
	return Object.hasOwn(I$1, e);
}
function Pe(e) {
	const t = String(e).toLowerCase().trim();
	return t.startsWith("git_") || z$1(t);
}
function W$1(e) {
	const t = {};
	for (const [n, a] of Object.entries(e)) {
		const o = n.toLowerCase().trim();
		(Pe(o) || V$1(o)) && (t[o] = String(a));
	}
	return t;
}
function Ve$1(e, t = {}) {
	const n = W$1(e), a = {
		read: [],
		write: [...ke$1(n)]
	};
	return {
		config: a,
		vulnerabilities: [
			...$e(n),
			..._e$1(n, W$1(t)),
			...K$1(null, [], a)
		]
	};
}
var F$1 = class {
	constructor(t, n) {
		this.value = t, this.validate = n;
	}
};
var Re$1 = class extends Error {};
const We$1 = /[\u0000-\u001f\u007f]/;
const q$1 = /^[a-z][a-z0-9+.-]*::/i;
const Te$1 = new Set([
	"add",
	"am",
	"annotate",
	"apply",
	"bisect",
	"blame",
	"branch",
	"cat-file",
	"check-attr",
	"check-ignore",
	"checkout",
	"cherry",
	"cherry-pick",
	"clean",
	"commit",
	"commit-tree",
	"count-objects",
	"describe",
	"diff",
	"diff-files",
	"diff-index",
	"diff-tree",
	"difftool",
	"for-each-ref",
	"format-patch",
	"fsck",
	"gc",
	"grep",
	"hash-object",
	"init",
	"interpret-trailers",
	"log",
	"ls-files",
	"ls-tree",
	"merge",
	"merge-base",
	"mktree",
	"mv",
	"name-rev",
	"notes",
	"range-diff",
	"rebase",
	"reflog",
	"replace",
	"reset",
	"restore",
	"rev-list",
	"rev-parse",
	"revert",
	"rm",
	"shortlog",
	"show",
	"show-ref",
	"sparse-checkout",
	"stash",
	"status",
	"switch",
	"symbolic-ref",
	"tag",
	"update-index",
	"update-ref",
	"verify-commit",
	"verify-tag",
	"whatchanged",
	"worktree",
	"write-tree"
]);
function k(e) {
	return e === void 0 || !Te$1.has(e);
}
function P(e) {
	q$1.test(e) && m$1(`interpolated value ${b$1(e)} would select a git remote helper transport`);
}
const T = new Set([
	"-c",
	"--config",
	"--config-env"
]);
const N$1 = new Set([...[...O$1.short].filter(([, e]) => e).map(([e]) => `-${e}`), ...[...O$1.long].map((e) => `--${e}`)]);
function Ne(e, t) {
	if (!e.startsWith("-") || e === "--" || e.length < 2 || e.includes("=")) return !1;
	if (e.startsWith("--")) return !0;
	const n = j$1(t), a = $$1(e, n), o = a[a.length - 1];
	return a.length === 1 && o.name === e && e.length > 2 ? !0 : [...e.slice(1)].some((s) => !n.short.has(s)) || o.needsNext;
}
function m$1(e) {
	throw new Re$1(e);
}
function Ge$1(e) {
	return Array.isArray(e) && Array.isArray(e.raw) && Object.isFrozen(e);
}
function b$1(e) {
	return JSON.stringify(String(e));
}
function G$1(e) {
	let t;
	if (e instanceof F$1) {
		t = e.value;
		const n = e.validate(t);
		n && m$1(`interpolated value ${b$1(t)} is rejected: ${n}`);
	} else typeof e == "string" ? t = e : typeof e == "number" && Number.isFinite(e) ? t = String(e) : m$1(`interpolated values must be strings, finite numbers or arrays of them, received ${typeof e}`);
	return We$1.test(t) && m$1(`interpolated value ${b$1(t)} contains control characters`), t;
}
function Me(e, t) {
	const n = [];
	let a = [];
	const o = () => {
		a.length && (n.push(a), a = []);
	};
	return e.forEach((s, r) => {
		for (const i of s.split(/(\s+)/)) /^\s+$/.test(i) ? o() : i && a.push({ text: i });
		r < t.length && a.push({
			text: "",
			value: t[r]
		});
	}), o(), n;
}
function He$1(e, t) {
	Ge$1(e) || m$1("must be used as a tagged template literal");
	const n = [];
	let a, o$3 = !1, s, r$4 = !1, i = !1;
	const g = [], v = () => A$1(a, g);
	for (const p of Me(e, t)) {
		if (p.every((l) => !("value" in l))) {
			const l = p.map((x) => x.text).join("");
			n.push(l), s = l, a !== void 0 && !o$3 && (l === "--" ? (r$4 ? i = !0 : o$3 = !0, r$4 = !1) : r$4 ? r$4 = !1 : (r$4 = Ne(l, a), l.startsWith("-") || g.push(l))), a === void 0 && !l.startsWith("-") && !N$1.has(n.at(-2) ?? "") && (a = l);
			continue;
		}
		const d = !("value" in p[0]);
		s !== void 0 && T.has(s) && !d && m$1("configuration keys must be written literally, use \"-c some.key=${value}\" rather than \"-c ${value}\"");
		const H = d && (p[0].text.startsWith("-") || s !== void 0 && N$1.has(s));
		if (a === void 0 && !H && m$1("the git sub-command must be written literally, interpolated values before it can only be used as option values, for example \"-c user.name=${name}\""), r$4 = !1, p.length === 1) {
			const { value: l } = p[0];
			if (r(l)) (v() || i) && o(l).some((x) => x.startsWith("-")) && m$1(v() ? `pathspec value ${b$1(l)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"` : `pathspec value ${b$1(l)} would be read as an option, an earlier "--" is the value of an option rather than the end of the options`), k(a) && o(l).forEach(P), n.push(l);
			else for (const x of Array.isArray(l) ? l : [l]) {
				const U = G$1(x);
				k(a) && P(U), U.startsWith("-") && !o$3 && m$1(i ? `interpolated value ${b$1(U)} would be read as an option, the earlier "--" is the value of an option rather than the end of the options, write "--" after a non-option argument or use "--option=\${value}"` : `interpolated value ${b$1(U)} would be read as an option, values that may start with "-" must follow "--" or be wrapped with pathspec()`), U.startsWith("-") && v() && m$1(`interpolated value ${b$1(U)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"`), n.push(U);
			}
			s = void 0;
			continue;
		}
		let h = "", y = -1;
		for (const l of p) if ("value" in l) {
			(Array.isArray(l.value) || r(l.value)) && m$1("arrays and pathspecs must be interpolated as a standalone argument"), y < 0 && (y = h.length);
			const x = G$1(l.value);
			k(a) && P(x), h += x;
		} else h += l.text;
		if (y === 0 && h.startsWith("-") && (!o$3 || v()) && m$1(`interpolated value ${b$1(h)} would be read as an option`), y > 0 && h.startsWith("-") && !o$3) {
			const l = h.indexOf("=");
			(l < 0 || l >= y) && m$1("interpolated values in options must follow \"=\", for example \"--message=${value}\"");
		}
		if (s !== void 0 && T.has(s)) {
			const l = h.indexOf("=");
			(l < 0 || l >= y) && m$1("configuration keys must be written literally, use \"-c some.key=${value}\" rather than \"-c ${value}\"");
		}
		const L = k(a) ? q$1.exec(h)?.[0] : void 0;
		L && y < L.length && m$1(`interpolated value in ${b$1(h)} would select a git remote helper transport`);
		const R = /^(?:--config(?:-env)?=|-c(?=.))/.exec(h)?.[0];
		if (R && !o$3) {
			const l = h.indexOf("=", R.length);
			(l < 0 || l >= y) && m$1("configuration keys must be written literally, use \"--config=some.key=${value}\"");
		}
		n.push(h), s = void 0;
	}
	return a === void 0 && m$1("no git sub-command supplied"), n;
}
// node_modules/ms/index.js
var require_ms = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	var s = 1e3;
	var m = s * 60;
	var h = m * 60;
	var d = h * 24;
	var w = d * 7;
	var y = d * 365.25;
	module.exports = function(val, options) {
		options = options || {};
		var type = typeof val;
		if (type === "string" && val.length > 0) return parse(val);
		else if (type === "number" && isFinite(val)) return options.long ? fmtLong(val) : fmtShort(val);
		throw new Error("val is not a non-empty string or a valid number. val=" + JSON.stringify(val));
	};
	function parse(str) {
		str = String(str);
		if (str.length > 100) return;
		var match = /^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.exec(str);
		if (!match) return;
		var n = parseFloat(match[1]);
		switch ((match[2] || "ms").toLowerCase()) {
			case "years":
			case "year":
			case "yrs":
			case "yr":
			case "y": return n * y;
			case "weeks":
			case "week":
			case "w": return n * w;
			case "days":
			case "day":
			case "d": return n * d;
			case "hours":
			case "hour":
			case "hrs":
			case "hr":
			case "h": return n * h;
			case "minutes":
			case "minute":
			case "mins":
			case "min":
			case "m": return n * m;
			case "seconds":
			case "second":
			case "secs":
			case "sec":
			case "s": return n * s;
			case "milliseconds":
			case "millisecond":
			case "msecs":
			case "msec":
			case "ms": return n;
			default: return;
		}
	}
	function fmtShort(ms) {
		var msAbs = Math.abs(ms);
		if (msAbs >= d) return Math.round(ms / d) + "d";
		if (msAbs >= h) return Math.round(ms / h) + "h";
		if (msAbs >= m) return Math.round(ms / m) + "m";
		if (msAbs >= s) return Math.round(ms / s) + "s";
		return ms + "ms";
	}
	function fmtLong(ms) {
		var msAbs = Math.abs(ms);
		if (msAbs >= d) return plural(ms, msAbs, d, "day");
		if (msAbs >= h) return plural(ms, msAbs, h, "hour");
		if (msAbs >= m) return plural(ms, msAbs, m, "minute");
		if (msAbs >= s) return plural(ms, msAbs, s, "second");
		return ms + " ms";
	}
	function plural(ms, msAbs, n, name) {
		var isPlural = msAbs >= n * 1.5;
		return Math.round(ms / n) + " " + name + (isPlural ? "s" : "");
	}
}));
// node_modules/debug/src/common.js
var require_common = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	function setup(env) {
		createDebug.debug = createDebug;
		createDebug.default = createDebug;
		createDebug.coerce = coerce;
		createDebug.disable = disable;
		createDebug.enable = enable;
		createDebug.enabled = enabled;
		createDebug.humanize = require_ms();
		createDebug.destroy = destroy;
		Object.keys(env).forEach((key) => {
			createDebug[key] = env[key];
		});
		createDebug.names = [];
		createDebug.skips = [];
		createDebug.formatters = {};
		function selectColor(namespace) {
			let hash = 0;
			for (let i = 0; i < namespace.length; i++) {
				hash = (hash << 5) - hash + namespace.charCodeAt(i);
				hash |= 0;
			}
			return createDebug.colors[Math.abs(hash) % createDebug.colors.length];
		}
		createDebug.selectColor = selectColor;
		function createDebug(namespace) {
			let prevTime;
			let enableOverride = null;
			let namespacesCache;
			let enabledCache;
			function debug(...args) {
				if (!debug.enabled) return;
				const self = debug;
				const curr = Number(new Date());
				self.diff = curr - (prevTime || curr);
				self.prev = prevTime;
				self.curr = curr;
				prevTime = curr;
				args[0] = createDebug.coerce(args[0]);
				if (typeof args[0] !== "string") args.unshift("%O");
				let index = 0;
				args[0] = args[0].replace(/%([a-zA-Z%])/g, (match, format) => {
					if (match === "%%") return "%";
					index++;
					const formatter = createDebug.formatters[format];
					if (typeof formatter === "function") {
						const val = args[index];
						match = formatter.call(self, val);
						args.splice(index, 1);
						index--;
					}
					return match;
				});
				createDebug.formatArgs.call(self, args);
				(self.log || createDebug.log).apply(self, args);
			}
			debug.namespace = namespace;
			debug.useColors = createDebug.useColors();
			debug.color = createDebug.selectColor(namespace);
			debug.extend = extend;
			debug.destroy = createDebug.destroy;
			Object.defineProperty(debug, "enabled", {
				enumerable: true,
				configurable: false,
				get: () => {
					if (enableOverride !== null) return enableOverride;
					if (namespacesCache !== createDebug.namespaces) {
						namespacesCache = createDebug.namespaces;
						enabledCache = createDebug.enabled(namespace);
					}
					return enabledCache;
				},
				set: (v) => {
					enableOverride = v;
				}
			});
			if (typeof createDebug.init === "function") createDebug.init(debug);
			return debug;
		}
		function extend(namespace, delimiter) {
			const newDebug = createDebug(this.namespace + (typeof delimiter === "undefined" ? ":" : delimiter) + namespace);
			newDebug.log = this.log;
			return newDebug;
		}
		function enable(namespaces) {
			createDebug.save(namespaces);
			createDebug.namespaces = namespaces;
			createDebug.names = [];
			createDebug.skips = [];
			const split = (typeof namespaces === "string" ? namespaces : "").trim().replace(/\s+/g, ",").split(",").filter(Boolean);
			for (const ns of split) if (ns[0] === "-") createDebug.skips.push(ns.slice(1));
			else createDebug.names.push(ns);
		}
		function matchesTemplate(search, template) {
			let searchIndex = 0;
			let templateIndex = 0;
			let starIndex = -1;
			let matchIndex = 0;
			while (searchIndex < search.length) if (templateIndex < template.length && (template[templateIndex] === search[searchIndex] || template[templateIndex] === "*")) {
				if (template[templateIndex] === "*") {
					starIndex = templateIndex;
					matchIndex = searchIndex;
					templateIndex++;
				} else {
					searchIndex++;
					templateIndex++;
				}
			} else if (starIndex !== -1) {
				templateIndex = starIndex + 1;
				matchIndex++;
				searchIndex = matchIndex;
			} else return false;
			while (templateIndex < template.length && template[templateIndex] === "*") templateIndex++;
			return templateIndex === template.length;
		}
		function disable() {
			const namespaces = [...createDebug.names, ...createDebug.skips.map((namespace) => "-" + namespace)].join(",");
			createDebug.enable("");
			return namespaces;
		}
		function enabled(name) {
			for (const skip of createDebug.skips) if (matchesTemplate(name, skip)) return false;
			for (const ns of createDebug.names) if (matchesTemplate(name, ns)) return true;
			return false;
		}
		function coerce(val) {
			if (val instanceof Error) return val.stack || val.message;
			return val;
		}
		function destroy() {
			console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
		}
		createDebug.enable(createDebug.load());
		return createDebug;
	}
	module.exports = setup;
}));
// node_modules/debug/src/browser.js
var require_browser = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	exports.formatArgs = formatArgs;
	exports.save = save;
	exports.load = load;
	exports.useColors = useColors;
	exports.storage = localstorage();
	exports.destroy = (() => {
		let warned = false;
		return () => {
			if (!warned) {
				warned = true;
				console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
			}
		};
	})();
	exports.colors = [
		"#0000CC",
		"#0000FF",
		"#0033CC",
		"#0033FF",
		"#0066CC",
		"#0066FF",
		"#0099CC",
		"#0099FF",
		"#00CC00",
		"#00CC33",
		"#00CC66",
		"#00CC99",
		"#00CCCC",
		"#00CCFF",
		"#3300CC",
		"#3300FF",
		"#3333CC",
		"#3333FF",
		"#3366CC",
		"#3366FF",
		"#3399CC",
		"#3399FF",
		"#33CC00",
		"#33CC33",
		"#33CC66",
		"#33CC99",
		"#33CCCC",
		"#33CCFF",
		"#6600CC",
		"#6600FF",
		"#6633CC",
		"#6633FF",
		"#66CC00",
		"#66CC33",
		"#9900CC",
		"#9900FF",
		"#9933CC",
		"#9933FF",
		"#99CC00",
		"#99CC33",
		"#CC0000",
		"#CC0033",
		"#CC0066",
		"#CC0099",
		"#CC00CC",
		"#CC00FF",
		"#CC3300",
		"#CC3333",
		"#CC3366",
		"#CC3399",
		"#CC33CC",
		"#CC33FF",
		"#CC6600",
		"#CC6633",
		"#CC9900",
		"#CC9933",
		"#CCCC00",
		"#CCCC33",
		"#FF0000",
		"#FF0033",
		"#FF0066",
		"#FF0099",
		"#FF00CC",
		"#FF00FF",
		"#FF3300",
		"#FF3333",
		"#FF3366",
		"#FF3399",
		"#FF33CC",
		"#FF33FF",
		"#FF6600",
		"#FF6633",
		"#FF9900",
		"#FF9933",
		"#FFCC00",
		"#FFCC33"
	];
	function useColors() {
		if (typeof window !== "undefined" && window.process && (window.process.type === "renderer" || window.process.__nwjs)) return true;
		if (typeof navigator !== "undefined" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/)) return false;
		let m;
		return typeof document !== "undefined" && document.documentElement && document.documentElement.style && document.documentElement.style.WebkitAppearance || typeof window !== "undefined" && window.console && (window.console.firebug || window.console.exception && window.console.table) || typeof navigator !== "undefined" && navigator.userAgent && (m = navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/)) && parseInt(m[1], 10) >= 31 || typeof navigator !== "undefined" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/);
	}
	function formatArgs(args) {
		args[0] = (this.useColors ? "%c" : "") + this.namespace + (this.useColors ? " %c" : " ") + args[0] + (this.useColors ? "%c " : " ") + "+" + module.exports.humanize(this.diff);
		if (!this.useColors) return;
		const c = "color: " + this.color;
		args.splice(1, 0, c, "color: inherit");
		let index = 0;
		let lastC = 0;
		args[0].replace(/%[a-zA-Z%]/g, (match) => {
			if (match === "%%") return;
			index++;
			if (match === "%c") lastC = index;
		});
		args.splice(lastC, 0, c);
	}
	exports.log = console.debug || console.log || (() => {});
	function save(namespaces) {
		try {
			if (namespaces) exports.storage.setItem("debug", namespaces);
			else exports.storage.removeItem("debug");
		} catch (error) {}
	}
	function load() {
		let r;
		try {
			r = exports.storage.getItem("debug") || exports.storage.getItem("DEBUG");
		} catch (error) {}
		if (!r && typeof process !== "undefined" && "env" in process) r = process.env.DEBUG;
		return r;
	}
	function localstorage() {
		try {
			return localStorage;
		} catch (error) {}
	}
	module.exports = require_common()(exports);
	const { formatters } = module.exports;
	formatters.j = function(v) {
		try {
			return JSON.stringify(v);
		} catch (error) {
			return "[UnexpectedJSONParseError]: " + error.message;
		}
	};
}));
// node_modules/debug/src/node.js
var require_node = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const tty = require("tty");
	const util = require("util");
	exports.init = init;
	exports.log = log;
	exports.formatArgs = formatArgs;
	exports.save = save;
	exports.load = load;
	exports.useColors = useColors;
	exports.destroy = util.deprecate(() => {}, "Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
	exports.colors = [
		6,
		2,
		3,
		4,
		5,
		1
	];
	try {
		const supportsColor = require("supports-color");
		if (supportsColor && (supportsColor.stderr || supportsColor).level >= 2) exports.colors = [
			20,
			21,
			26,
			27,
			32,
			33,
			38,
			39,
			40,
			41,
			42,
			43,
			44,
			45,
			56,
			57,
			62,
			63,
			68,
			69,
			74,
			75,
			76,
			77,
			78,
			79,
			80,
			81,
			92,
			93,
			98,
			99,
			112,
			113,
			128,
			129,
			134,
			135,
			148,
			149,
			160,
			161,
			162,
			163,
			164,
			165,
			166,
			167,
			168,
			169,
			170,
			171,
			172,
			173,
			178,
			179,
			184,
			185,
			196,
			197,
			198,
			199,
			200,
			201,
			202,
			203,
			204,
			205,
			206,
			207,
			208,
			209,
			214,
			215,
			220,
			221
		];
	} catch (error) {}
	exports.inspectOpts = Object.keys(process.env).filter((key) => {
		return /^debug_/i.test(key);
	}).reduce((obj, key) => {
		const prop = key.substring(6).toLowerCase().replace(/_([a-z])/g, (_, k) => {
			return k.toUpperCase();
		});
		let val = process.env[key];
		if (/^(yes|on|true|enabled)$/i.test(val)) val = true;
		else if (/^(no|off|false|disabled)$/i.test(val)) val = false;
		else if (val === "null") val = null;
		else val = Number(val);
		obj[prop] = val;
		return obj;
	}, {});
	function useColors() {
		return "colors" in exports.inspectOpts ? Boolean(exports.inspectOpts.colors) : tty.isatty(process.stderr.fd);
	}
	function formatArgs(args) {
		const { namespace: name, useColors } = this;
		if (useColors) {
			const c = this.color;
			const colorCode = "\x1B[3" + (c < 8 ? c : "8;5;" + c);
			const prefix = `  ${colorCode};1m${name} \u001B[0m`;
			args[0] = prefix + args[0].split("\n").join("\n" + prefix);
			args.push(colorCode + "m+" + module.exports.humanize(this.diff) + "\x1B[0m");
		} else args[0] = getDate() + name + " " + args[0];
	}
	function getDate() {
		if (exports.inspectOpts.hideDate) return "";
		return new Date().toISOString() + " ";
	}
	function log(...args) {
		return process.stderr.write(util.formatWithOptions(exports.inspectOpts, ...args) + "\n");
	}
	function save(namespaces) {
		if (namespaces) process.env.DEBUG = namespaces;
		else delete process.env.DEBUG;
	}
	function load() {
		return process.env.DEBUG;
	}
	function init(debug) {
		debug.inspectOpts = {};
		const keys = Object.keys(exports.inspectOpts);
		for (let i = 0; i < keys.length; i++) debug.inspectOpts[keys[i]] = exports.inspectOpts[keys[i]];
	}
	module.exports = require_common()(exports);
	const { formatters } = module.exports;
	formatters.o = function(v) {
		this.inspectOpts.colors = this.useColors;
		return util.inspect(v, this.inspectOpts).split("\n").map((str) => str.trim()).join(" ");
	};
	formatters.O = function(v) {
		this.inspectOpts.colors = this.useColors;
		return util.inspect(v, this.inspectOpts);
	};
}));
// node_modules/debug/src/index.js
var require_src$1 = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	if (typeof process === "undefined" || process.type === "renderer" || process.browser === true || process.__nwjs) module.exports = require_browser();
	else module.exports = require_node();
}));
// node_modules/@kwsites/file-exists/dist/src/index.js
var require_src = require_rolldown_runtime.__commonJSMin(((exports, module, this$1) => {
	var __importDefault = this$1 && this$1.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	const fs_1 = require("fs");
	const log = __importDefault(require_src$1()).default("@kwsites/file-exists");
	function check(path, isFile, isDirectory) {
		log(`checking %s`, path);
		try {
			const stat = fs_1.statSync(path);
			if (stat.isFile() && isFile) {
				log(`[OK] path represents a file`);
				return true;
			}
			if (stat.isDirectory() && isDirectory) {
				log(`[OK] path represents a directory`);
				return true;
			}
			log(`[FAIL] path represents something other than a file or directory`);
			return false;
		} catch (e) {
			if (e.code === "ENOENT") {
				log(`[FAIL] path is not accessible: %o`, e);
				return false;
			}
			log(`[FATAL] %o`, e);
			throw e;
		}
	}
	function exists(path, type = exports.READABLE) {
		return check(path, (type & exports.FILE) > 0, (type & exports.FOLDER) > 0);
	}
	exports.exists = exists;
	exports.FILE = 1;
	exports.FOLDER = 2;
	exports.READABLE = exports.FILE + exports.FOLDER;
}));
// node_modules/@kwsites/file-exists/dist/index.js
var require_dist$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	function __export(m) {
		for (var p in m) if (!exports.hasOwnProperty(p)) exports[p] = m[p];
	}
	Object.defineProperty(exports, "__esModule", { value: true });
	__export(require_src());
}));
// node_modules/@kwsites/promise-deferred/dist/index.js
var require_dist = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.createDeferred = exports.deferred = void 0;
	function deferred() {
		let done;
		let fail;
		let status = "pending";
		return {
			promise: new Promise((_done, _fail) => {
				done = _done;
				fail = _fail;
			}),
			done(result) {
				if (status === "pending") {
					status = "resolved";
					done(result);
				}
			},
			fail(error) {
				if (status === "pending") {
					status = "rejected";
					fail(error);
				}
			},
			get fulfilled() {
				return status !== "pending";
			},
			get status() {
				return status;
			}
		};
	}
	exports.deferred = deferred;
	exports.createDeferred = deferred;
}));
// node_modules/simple-git/dist/index.mjs
var import_dist = require_dist$1();
var import_src = require_rolldown_runtime.__toESM(require_src$1(), 1);
var import_dist$1 = require_dist();
var A = class extends Error {
	constructor(e, n) {
		super(n), this.task = e, Object.setPrototypeOf(this, new.target.prototype);
	}
};
var ze = class extends A {
	constructor(e, n) {
		super(void 0, n), this.config = e;
	}
};
var x = class extends A {
	constructor(e, n, r) {
		super(e, r), this.task = e, this.plugin = n, Object.setPrototypeOf(this, new.target.prototype);
	}
};
var F = class extends A {
	constructor(e, n) {
		super(void 0, n || String(e)), this.git = e;
	}
};
var qe = class extends A {
	constructor(e) {
		super(void 0, e);
	}
};
const G = "\0";
const V = () => {};
function We(t) {
	return typeof t != "function" ? V : t;
}
function Ke(t) {
	return typeof t == "function" && t !== V;
}
function He(t, e) {
	const n = t.indexOf(e);
	return n <= 0 ? [t, ""] : [t.substr(0, n), t.substr(n + 1)];
}
function Ve(t, e = 0) {
	return Ut(t) && t.length > e ? t[e] : void 0;
}
function M(t, e = 0) {
	if (Ut(t) && t.length > e) return t[t.length - 1 - e];
}
function Ut(t) {
	return zt(t);
}
function Y(t = "", e = !0, n = `
`) {
	return t.split(n).reduce((r, s) => {
		const o = e ? s.trim() : s;
		return o && r.push(o), r;
	}, []);
}
function lt(t, e) {
	return Y(t, !0).map((n) => e(n));
}
function Ft(t) {
	return (0, import_dist.exists)(t, import_dist.FOLDER);
}
function O(t, e) {
	return Array.isArray(t) ? t.includes(e) || t.push(e) : t.add(e), e;
}
function Ye(t, e) {
	return Array.isArray(t) && !t.includes(e) && t.push(e), t;
}
function ht(t, e) {
	if (Array.isArray(t)) {
		const n = t.indexOf(e);
		n >= 0 && t.splice(n, 1);
	} else t.delete(e);
	return e;
}
const mt = Object.prototype.toString.call.bind(Object.prototype.toString);
function _(t) {
	return Array.isArray(t) ? t : [t];
}
function Gt(t) {
	return t.replace(/[\s-]+(.)/g, (e, n) => n.toUpperCase());
}
function j(t) {
	return _(t).map((e) => e instanceof String ? e : String(e));
}
function y(t, e = 0) {
	if (t == null) return e;
	const n = parseInt(t, 10);
	return Number.isNaN(n) ? e : n;
}
function z(t, e) {
	const n = [];
	for (let r = 0, s = t.length; r < s; r++) n.push(e, t[r]);
	return n;
}
function q(t) {
	return (Array.isArray(t) ? Buffer.concat(t) : t).toString("utf-8");
}
function Qe(t) {
	return t ? Buffer.isBuffer(t) ? t.length : Buffer.byteLength(t) : 0;
}
function Xe(t, e) {
	const n = {};
	return e.forEach((r) => {
		t[r] !== void 0 && (n[r] = t[r]);
	}), n;
}
function Tt(t = 0) {
	return new Promise((e) => setTimeout(e, t));
}
function kt(t) {
	if (t !== !1) return t;
}
function w(t, e, n) {
	return e(t) ? t : arguments.length > 2 ? n : void 0;
}
const Q = (t) => Array.isArray(t);
function ut(t, e) {
	const n = r(t) ? "string" : typeof t;
	return /number|string|boolean/.test(n) && (!e || !e.includes(n));
}
const p = (t) => typeof t == "string" || r(t);
const Je = (t) => p(t) || Buffer.isBuffer(t);
const W = (t) => p(t) || Array.isArray(t) && t.every(p);
function pt(t) {
	return !!t && mt(t) === "[object Object]";
}
function Ze(t) {
	return typeof t == "function";
}
const zt = (t) => t == null || "number|boolean|function".includes(typeof t) ? !1 : typeof t.length == "number";
var X = ((t) => (t[t.SUCCESS = 0] = "SUCCESS", t[t.ERROR = 1] = "ERROR", t[t.NOT_FOUND = -2] = "NOT_FOUND", t[t.UNCLEAN = 128] = "UNCLEAN", t))(X || {});
var K = class K {
	constructor(e, n) {
		this.stdOut = e, this.stdErr = n;
	}
	asStrings() {
		return new K(this.stdOut.toString("utf8"), this.stdErr.toString("utf8"));
	}
};
function tn() {
	throw new Error("LineParser:useMatches not implemented");
}
var l = class {
	constructor(e, n) {
		this.matches = [], this.useMatches = tn, this.parse = (r, s) => (this.resetMatches(), this._regExp.every((o, i) => this.addMatch(o, i, r(i))) ? this.useMatches(s, this.prepareMatches()) !== !1 : !1), this._regExp = Array.isArray(e) ? e : [e], n && (this.useMatches = n);
	}
	resetMatches() {
		this.matches.length = 0;
	}
	prepareMatches() {
		return this.matches;
	}
	addMatch(e, n, r) {
		const s = r && e.exec(r);
		return s && this.pushMatch(n, s), !!s;
	}
	pushMatch(e, n) {
		this.matches.push(...n.slice(1));
	}
};
var N = class extends l {
	addMatch(e, n, r) {
		return /^remote:\s/.test(String(r)) && super.addMatch(e, n, r);
	}
	pushMatch(e, n) {
		(e > 0 || n.length > 1) && super.pushMatch(e, n);
	}
};
const en = {
	binary: "git",
	maxConcurrentProcesses: 5,
	config: [],
	trimmed: !1
};
function nn(...t) {
	const e = process.cwd(), n = Object.assign({
		baseDir: e,
		...en
	}, ...t.filter((r) => typeof r == "object" && r));
	return n.baseDir = n.baseDir || e, n.trimmed = n.trimmed === !0, n;
}
function qt(t, e = []) {
	return pt(t) ? Object.keys(t).reduce((n, r$1) => {
		const s = t[r$1];
		if (r(s)) n.push(s);
		else if (ut(s, ["boolean"])) n.push(r$1 + "=" + s);
		else if (Array.isArray(s)) for (const o of s) ut(o, ["string", "number"]) || n.push(r$1 + "=" + o);
		else n.push(r$1);
		return n;
	}, e) : e;
}
function m(t, e = 0, n = !1) {
	const r = [];
	for (let s = 0, o = e < 0 ? t.length : e; s < o; s++) "string|number".includes(typeof t[s]) && r.push(String(t[s]));
	return qt(dt(t), r), n || r.push(...rn(t)), r;
}
function rn(t) {
	return j(w(M(t, typeof M(t) == "function" ? 1 : 0), Q, []));
}
function dt(t) {
	return w(M(t, Ze(M(t)) ? 1 : 0), pt);
}
function u(t, e = !0) {
	const n = We(M(t));
	return e || Ke(n) ? n : void 0;
}
function _t(t, e) {
	return t(e.stdOut, e.stdErr);
}
function S(t, e, n, r = !0) {
	return _(n).forEach((s) => {
		for (let o = Y(s, r), i = 0, a = o.length; i < a; i++) {
			const c = (h = 0) => {
				if (!(i + h >= a)) return o[i + h];
			};
			e.some(({ parse: h }) => h(c, t));
		}
	}), t;
}
const gt = ({ exitCode: t }, e, n, r) => {
	if (t === X.UNCLEAN && cn(e)) return n(Buffer.from("false"));
	r(e);
};
const Wt = (t) => t.trim() === "true";
function on(t) {
	switch (t) {
		case "bare": return un();
		case "root": return an();
	}
	return {
		commands: ["rev-parse", "--is-inside-work-tree"],
		format: "utf-8",
		onError: gt,
		parser: Wt
	};
}
function an() {
	return {
		commands: ["rev-parse", "--git-dir"],
		format: "utf-8",
		onError: gt,
		parser(e) {
			return /^\.(git)?$/.test(e.trim());
		}
	};
}
function un() {
	return {
		commands: ["rev-parse", "--is-bare-repository"],
		format: "utf-8",
		onError: gt,
		parser: Wt
	};
}
function cn(t) {
	return /(Not a git repository|Kein Git-Repository)/i.test(String(t));
}
var fn = class {
	constructor(e) {
		this.paths = [], this.files = [], this.folders = [], this.dryRun = e;
	}
};
const ln = /^[a-z]+\s*/i;
const hn = /^[a-z]+\s+[a-z]+\s*/i;
const mn = /\/$/;
function pn(t, e) {
	const n = new fn(t), r = t ? hn : ln;
	return Y(e).forEach((s) => {
		const o = s.replace(r, "");
		n.paths.push(o), (mn.test(o) ? n.folders : n.files).push(o);
	}), n;
}
const Kt = [];
function dn(t) {
	return {
		commands: Kt,
		format: "empty",
		parser: t
	};
}
function b(t) {
	return {
		commands: Kt,
		format: "empty",
		parser() {
			throw typeof t == "string" ? new qe(t) : t;
		}
	};
}
function g(t, e = !1) {
	return {
		commands: t,
		format: "utf-8",
		parser(n) {
			return e ? String(n).trim() : n;
		}
	};
}
function Ht(t) {
	return {
		commands: t,
		format: "buffer",
		parser(e) {
			return e;
		}
	};
}
function gn(t) {
	return t.format === "buffer";
}
function vt(t) {
	return t.format === "empty" || !t.commands.length;
}
const yn = "Git clean interactive mode is not supported";
const wn = "Git clean mode parameter (\"n\" or \"f\") is required";
const bn = "Git clean unknown option found in: ";
var Vt = ((t) => (t.DRY_RUN = "n", t.FORCE = "f", t.IGNORED_INCLUDED = "x", t.IGNORED_ONLY = "X", t.EXCLUDING = "e", t.QUIET = "q", t.RECURSIVE = "d", t))(Vt || {});
const Yt = new Set(["i", ...j(Object.values(Vt))]);
function Tn(t, e) {
	const { cleanMode: n, options: r, valid: s } = vn(t);
	return n ? s.options ? (r.push(...e), r.some(Rn) ? b(yn) : kn(n, r)) : b(bn + JSON.stringify(t)) : b(wn);
}
function kn(t, e) {
	return {
		commands: [
			"clean",
			`-${t}`,
			...e
		],
		format: "utf-8",
		parser(r) {
			return pn(t === "n", r);
		}
	};
}
function _n(t) {
	return Array.isArray(t) && t.every((e) => Yt.has(e));
}
function vn(t) {
	let e, n = [], r = {
		cleanMode: !1,
		options: !0
	};
	return t.replace(/[^a-z]i/g, "").split("").forEach((s) => {
		En(s) ? (e = s, r.cleanMode = !0) : r.options = r.options && Sn(n[n.length] = `-${s}`);
	}), {
		cleanMode: e,
		options: n,
		valid: r
	};
}
function En(t) {
	return t === "f" || t === "n";
}
function Sn(t) {
	return /^-[a-z]$/i.test(t) && Yt.has(t.charAt(1));
}
function Rn(t) {
	return /^-[^\-]/.test(t) ? t.indexOf("i") > 0 : t === "--interactive";
}
var On = class {
	constructor() {
		this.files = [], this.values = Object.create(null);
	}
	get all() {
		return this._all || (this._all = this.files.reduce((e, n) => Object.assign(e, this.values[n]), {})), this._all;
	}
	addFile(e) {
		if (!(e in this.values)) {
			const n = M(this.files);
			this.values[e] = n ? Object.create(this.values[n]) : {}, this.files.push(e);
		}
		return this.values[e];
	}
	addValue(e, n, r) {
		const s = this.addFile(e);
		Object.hasOwn(s, n) ? Array.isArray(s[n]) ? s[n].push(r) : s[n] = [s[n], r] : s[n] = r, this._all = void 0;
	}
};
function Cn(t) {
	const e = new On();
	for (const n of Qt(t)) e.addValue(n.file, String(n.key), n.value);
	return e;
}
function An(t, e) {
	let n = null;
	const r = [], s = new Map();
	for (const o of Qt(t, e)) o.key === e && (r.push(n = o.value), s.has(o.file) || s.set(o.file, []), s.get(o.file).push(n));
	return {
		key: e,
		paths: Array.from(s.keys()),
		scopes: s,
		value: n,
		values: r
	};
}
function xn(t) {
	return t.replace(/^(file):/, "");
}
function* Qt(t, e = null) {
	const n = t.split("\0");
	for (let r = 0, s = n.length - 1; r < s;) {
		const o = xn(n[r++]);
		let i = n[r++], a = e;
		if (i.includes(`
`)) {
			const c = He(i, `
`);
			a = c[0], i = c[1];
		}
		yield {
			file: o,
			key: a,
			value: i
		};
	}
}
var Xt = ((t) => (t.system = "system", t.global = "global", t.local = "local", t.worktree = "worktree", t))(Xt || {});
function Z(t, e) {
	return typeof t == "string" && Object.hasOwn(Xt, t) ? t : e;
}
function $n(t, e, n, r) {
	const s = ["config", `--${r}`];
	return n && s.push("--add"), s.push(t, e), {
		commands: s,
		format: "utf-8",
		parser(o) {
			return o;
		}
	};
}
function Nn(t, e) {
	const n = [
		"config",
		"--null",
		"--show-origin",
		"--get-all",
		t
	];
	return e && n.splice(1, 0, `--${e}`), {
		commands: n,
		format: "utf-8",
		parser(r) {
			return An(r, t);
		}
	};
}
function Pn(t) {
	const e = [
		"config",
		"--list",
		"--show-origin",
		"--null"
	];
	return t && e.push(`--${t}`), {
		commands: e,
		format: "utf-8",
		parser(n) {
			return Cn(n);
		}
	};
}
function Mn() {
	return {
		addConfig(t, e, ...n) {
			return this._runTask($n(t, e, n[0] === !0, Z(n[1], "local")), u(arguments));
		},
		getConfig(t, e) {
			return this._runTask(Nn(t, Z(e, void 0)), u(arguments));
		},
		listConfig(...t) {
			return this._runTask(Pn(Z(t[0], void 0)), u(arguments));
		}
	};
}
var Jt = ((t) => (t.ADDED = "A", t.COPIED = "C", t.DELETED = "D", t.MODIFIED = "M", t.RENAMED = "R", t.CHANGED = "T", t.UNMERGED = "U", t.UNKNOWN = "X", t.BROKEN = "B", t))(Jt || {});
const Dn = new Set(Object.values(Jt));
function Ln(t) {
	return Dn.has(t);
}
var Et;
var St;
const jn = ["-h"];
const B = Symbol("grepQuery");
const U = Symbol("grepTrees");
var Zt = class {
	constructor() {
		this[St] = [], this[Et] = [];
	}
	*[(St = B, Et = U, Symbol.iterator)]() {
		yield* this[B], yield* this[U];
	}
	and(...e) {
		return e.length && this[B].push("--and", "(", ...z(e, "-e"), ")"), this;
	}
	param(...e) {
		return this[B].push(...z(e, "-e")), this;
	}
	tree(...e) {
		return this[U].push(...e), this;
	}
};
function Bn(...t) {
	return new Zt().param(...t);
}
function In(t) {
	return t instanceof Zt ? t[U] : [];
}
function Un(t, e) {
	const n = [...e].sort((r, s) => s.length - r.length).find((r) => t.startsWith(`${r}:`));
	return n === void 0 ? { path: t } : {
		path: t.slice(n.length + 1),
		tree: n
	};
}
function Fn(t, e) {
	const n = new Set(), r = {};
	return lt(t, (s) => {
		const [o, i, a] = s.split(G), { path: c, tree: h } = Un(o, e);
		n.add(c), (r[c] = r[c] || []).push({
			line: y(i),
			path: c,
			preview: a,
			...h !== void 0 && { tree: h }
		});
	}), {
		paths: n,
		results: r
	};
}
function Gn() {
	return { grep(t) {
		const e = u(arguments), n = m(arguments);
		for (const i of jn) if (n.includes(i)) return this._runTask(b(`git.grep: use of "${i}" is not supported.`), e);
		typeof t == "string" && (t = Bn().param(t));
		const r = In(t), s = r.find((i) => !i || i.startsWith("-"));
		if (s !== void 0) return this._runTask(b(`git.grep: invalid tree "${s}"`), e);
		const o = [
			"grep",
			"--null",
			"-n",
			"--full-name",
			...n,
			...t
		];
		return this._runTask({
			commands: o,
			format: "utf-8",
			parser(i) {
				return Fn(i, r);
			}
		}, e);
	} };
}
var te = ((t) => (t.MIXED = "mixed", t.SOFT = "soft", t.HARD = "hard", t.MERGE = "merge", t.KEEP = "keep", t))(te || {});
const zn = j(Object.values(te));
function qn(t, e) {
	const n = ["reset"];
	return ee(t) && n.push(`--${t}`), n.push(...e), g(n);
}
function Wn(t) {
	if (ee(t)) return t;
	switch (typeof t) {
		case "string":
		case "undefined": return "soft";
	}
}
function ee(t) {
	return typeof t == "string" && zn.includes(t);
}
import_src.default.formatters.L = (t) => String(zt(t) ? t.length : "-");
import_src.default.formatters.B = (t) => Buffer.isBuffer(t) ? t.toString("utf8") : mt(t);
function Kn() {
	return (0, import_src.default)("simple-git");
}
function Rt(t, e, n) {
	return !e || !String(e).replace(/\s*/, "") ? n ? (r, ...s) => {
		t(r, ...s), n(r, ...s);
	} : t : (r, ...s) => {
		t(`%s ${r}`, e, ...s), n && n(r, ...s);
	};
}
function Hn(t, e, { namespace: n }) {
	if (typeof t == "string") return t;
	const r = e && e.namespace || "";
	return r.startsWith(n) ? r.substr(n.length + 1) : r || n;
}
function $(t, e, n, r = Kn()) {
	const s = t && `[${t}]` || "", o = [], i = typeof e == "string" ? r.extend(e) : e, a = Hn(w(e, p), i, r);
	return h(n);
	function c(d, T) {
		return O(o, $(t, a.replace(/^[^:]+/, d), T, r));
	}
	function h(d) {
		const T = d && `[${d}]` || "", k = i && Rt(i, T) || V, R = Rt(r, `${s} ${T}`, k);
		return Object.assign(i ? k : R, {
			label: t,
			sibling: c,
			info: R,
			step: h
		});
	}
}
const L = class L {
	constructor(e = "GitExecutor") {
		this.logLabel = e, this._queue = new Map();
	}
	withProgress(e) {
		return this._queue.get(e);
	}
	createProgress(e) {
		const n = L.getName(e.commands[0]);
		return {
			task: e,
			logger: $(this.logLabel, n),
			name: n
		};
	}
	push(e) {
		const n = this.createProgress(e);
		return n.logger("Adding task to the queue, commands = %o", e.commands), this._queue.set(e, n), n;
	}
	fatal(e) {
		for (const [n, { logger: r }] of Array.from(this._queue.entries())) n === e.task ? (r.info("Failed %o", e), r("Fatal exception, any as-yet un-started tasks run through this executor will not be attempted")) : r.info("A fatal exception occurred in a previous task, the queue has been purged: %o", e.message), this.complete(n);
		if (this._queue.size !== 0) throw new Error(`Queue size should be zero after fatal: ${this._queue.size}`);
	}
	complete(e) {
		this.withProgress(e) && this._queue.delete(e);
	}
	attempt(e) {
		const n = this.withProgress(e);
		if (!n) throw new A(void 0, "TasksPendingQueue: attempt called for an unknown task");
		return n.logger("Starting task"), n;
	}
	static getName(e = "empty") {
		return `task:${e}:${++L.counter}`;
	}
};
L.counter = 0;
let ct = L;
var Vn = class {
	constructor(e, n, r) {
		this._executor = e, this._scheduler = n, this._plugins = r, this._chain = Promise.resolve(), this._queue = new ct();
	}
	get cwd() {
		return this._cwd || this._executor.cwd;
	}
	set cwd(e) {
		this._cwd = e;
	}
	get env() {
		return this._executor.env;
	}
	get outputHandler() {
		return this._executor.outputHandler;
	}
	chain() {
		return this;
	}
	push(e) {
		return this._queue.push(e), this._chain = this._chain.then(() => this.attemptTask(e));
	}
	async attemptTask(e) {
		const n = await this._scheduler.next(), r = () => this._queue.complete(e);
		try {
			const { logger: s } = this._queue.attempt(e);
			return await (vt(e) ? this.attemptEmptyTask(e, s) : this.attemptRemoteTask(e, s));
		} catch (s) {
			throw this.onFatalException(e, s);
		} finally {
			r(), n();
		}
	}
	onFatalException(e, n) {
		const r = n instanceof A ? Object.assign(n, { task: e }) : new A(e, n && String(n));
		return this._chain = Promise.resolve(), this._queue.fatal(r), r;
	}
	async attemptRemoteTask(e, n) {
		const r = this._plugins.exec("spawn.binary", "", this.taskContext(e, e.commands)), s = this._plugins.exec("spawn.args", [...e.commands], this.taskContext(e, e.commands)), o = await this.gitResponse(e, r, s, this.outputHandler, n.step("SPAWN")), i = await this.handleTaskData(e, s, o, n.step("HANDLE"));
		return n("passing response to task's parser as a %s", e.format), gn(e) ? _t(e.parser, i) : _t(e.parser, i.asStrings());
	}
	async attemptEmptyTask(e, n) {
		return n("empty task bypassing child process to call to task's parser"), e.parser(this);
	}
	handleTaskData(e, n, r, s) {
		const { exitCode: o, rejection: i, stdOut: a, stdErr: c } = r;
		return new Promise((h, d) => {
			s("Preparing to handle process response exitCode=%d stdOut=", o);
			const { error: T } = this._plugins.exec("task.error", { error: i }, {
				...this.taskContext(e, n),
				...r
			});
			if (T && e.onError) return s.info("exitCode=%s handling with custom error handler"), e.onError(r, T, (k) => {
				s.info("custom error handler treated as success"), s("custom error returned a %s", mt(k)), h(new K(Array.isArray(k) ? Buffer.concat(k) : k, Buffer.concat(c)));
			}, d);
			if (T) return s.info("handling as error: exitCode=%s stdErr=%s rejection=%o", o, c.length, i), d(T);
			s.info("retrieving task output complete"), h(new K(Buffer.concat(a), Buffer.concat(c)));
		});
	}
	async gitResponse(e, n, r, s, o) {
		const i = o.sibling("output"), a = this._plugins.exec("spawn.options", {
			cwd: this.cwd,
			env: this.env,
			windowsHide: !0
		}, this.taskContext(e, e.commands));
		return new Promise((c) => {
			const h = [], d = [];
			o.info("%s %o", n, r), o("%O", a);
			let T = this._beforeSpawn(e, r);
			if (T) return c({
				stdOut: h,
				stdErr: d,
				exitCode: 9901,
				rejection: T
			});
			this._plugins.exec("spawn.before", void 0, {
				...this.taskContext(e, r),
				kill(R) {
					T = R || T;
				}
			});
			const k = (0, node_child_process.spawn)(n, r, a);
			k.stdout.on("data", Ot(h, "stdOut", o, i.step("stdOut"))), k.stderr.on("data", Ot(d, "stdErr", o, i.step("stdErr"))), k.on("error", Yn(d, o)), s && (o("Passing child process stdOut/stdErr to custom outputHandler"), s(n, k.stdout, k.stderr, [...r])), this._plugins.exec("spawn.after", void 0, {
				...this.taskContext(e, r),
				spawned: k,
				close(R, v) {
					c({
						stdOut: h,
						stdErr: d,
						exitCode: R,
						rejection: T || v
					});
				},
				kill(R) {
					k.killed || (T = R, k.kill("SIGINT"));
				}
			});
		});
	}
	_beforeSpawn(e, n) {
		let r;
		return this._plugins.exec("spawn.before", void 0, {
			...this.taskContext(e, n),
			kill(s) {
				r = s || r;
			}
		}), r;
	}
	taskContext(e, n) {
		return {
			method: String(Ve(e.commands) || ""),
			commands: n,
			env: { ...this.env },
			input: vt(e) ? void 0 : e.input
		};
	}
};
function Yn(t, e) {
	return (n) => {
		e("[ERROR] child process exception %o", n), t.push(Buffer.from(String(n.stack), "ascii"));
	};
}
function Ot(t, e, n, r) {
	return (s) => {
		n("%s received %L bytes", e, s), r("%B", s), t.push(s);
	};
}
var Qn = class {
	constructor(e, n, r) {
		this.cwd = e, this._scheduler = n, this._plugins = r, this._chain = this.chain();
	}
	chain() {
		return new Vn(this, this._scheduler, this._plugins);
	}
	push(e) {
		return this._chain.push(e);
	}
};
function Xn(t, e, n = V) {
	const r = (o) => {
		n(null, o);
	}, s = (o) => {
		o?.task === t && n(o, void 0);
	};
	e.then(r, s);
}
function Ct(t, e) {
	return dn((n) => {
		if (!Ft(t)) throw new Error(`Git.cwd: cannot change to non-directory "${t}"`);
		return (e || n).cwd = t;
	});
}
function tt(t) {
	const e = ["checkout", ...t];
	return e[1] === "-b" && e.includes("-B") && (e[1] = ht(e, "-B")), g(e);
}
function Jn() {
	return {
		checkout() {
			return this._runTask(tt(m(arguments, 1)), u(arguments));
		},
		checkoutBranch(t, e) {
			return this._runTask(tt([
				"-b",
				t,
				e,
				...m(arguments)
			]), u(arguments));
		},
		checkoutLocalBranch(t) {
			return this._runTask(tt([
				"-b",
				t,
				...m(arguments)
			]), u(arguments));
		}
	};
}
const ne = (t, e, n) => {
	const r = ["clone", ...n];
	return p(t) && r.push(c$1(t)), p(e) && r.push(c$1(e)), g(r);
};
const Zn = (t, e, n) => (O(n, "--mirror"), ne(t, e, n));
function At(t, e, n, ...r) {
	return p(n) ? e(n, w(r[0], p), m(arguments)) : b(`git.${t}() requires a string 'repoPath'`);
}
function tr() {
	return {
		clone(t, ...e) {
			return this._runTask(At("clone", ne, w(t, p), ...e), u(arguments));
		},
		mirror(t, ...e) {
			return this._runTask(At("mirror", Zn, w(t, p), ...e), u(arguments));
		}
	};
}
function er(t, e, n = !1) {
	if (!Ge$1(t)) return b("git.cmd must be used as a tagged template literal, for example git.cmd`status`, use git.raw to supply an array of arguments");
	try {
		return g(He$1(t, e), n);
	} catch (r) {
		if (r instanceof Re$1) return b(`git.cmd: ${r.message}`);
		throw r;
	}
}
const nr = [
	new l(/^\[([^\s]+)( \([^)]+\))? ([^\]]+)/, (t, [e, n, r]) => {
		t.branch = e, t.commit = r, t.root = !!n;
	}),
	new l(/\s*Author:\s(.+)/i, (t, [e]) => {
		const n = e.split("<"), r = n.pop();
		!r || !r.includes("@") || (t.author = {
			email: r.substr(0, r.length - 1),
			name: n.join("<").trim()
		});
	}),
	new l(/(\d+)[^,]*(?:,\s*(\d+)[^,]*)(?:,\s*(\d+))/g, (t, [e, n, r]) => {
		t.summary.changes = parseInt(e, 10) || 0, t.summary.insertions = parseInt(n, 10) || 0, t.summary.deletions = parseInt(r, 10) || 0;
	}),
	new l(/^(\d+)[^,]*(?:,\s*(\d+)[^(]+\(([+-]))?/, (t, [e, n, r]) => {
		t.summary.changes = parseInt(e, 10) || 0;
		const s = parseInt(n, 10) || 0;
		r === "-" ? t.summary.deletions = s : r === "+" && (t.summary.insertions = s);
	})
];
function rr(t) {
	return S({
		author: null,
		branch: "",
		commit: "",
		root: !1,
		summary: {
			changes: 0,
			insertions: 0,
			deletions: 0
		}
	}, nr, t);
}
function sr(t, e, n) {
	return {
		commands: [
			"-c",
			"core.abbrev=40",
			"commit",
			...z(t, "-m"),
			...e,
			...n
		],
		format: "utf-8",
		parser: rr
	};
}
function or() {
	return { commit(e, ...n) {
		const r = u(arguments), s = t(e) || sr(_(e), _(w(n[0], W, [])), [...j(w(n[1], Q, [])), ...m(arguments, 0, !0)]);
		return this._runTask(s, r);
	} };
	function t(e) {
		return !W(e) && b("git.commit: requires the commit message to be supplied as a string/string[]");
	}
}
function ir() {
	return {
		count: 0,
		garbage: 0,
		inPack: 0,
		packs: 0,
		prunePackable: 0,
		size: 0,
		sizeGarbage: 0,
		sizePack: 0
	};
}
const ar = new l(/([a-z-]+): (\d+)$/, (t, [e, n]) => {
	const r = Gt(e);
	Object.hasOwn(t, r) && (t[r] = y(n));
});
function ur() {
	return { countObjects() {
		return this._runTask({
			commands: ["count-objects", "--verbose"],
			format: "utf-8",
			parser(t) {
				return S(ir(), [ar], t);
			}
		});
	} };
}
function cr() {
	return { emptyTreeCommit() {
		return this._runTask(g([
			"hash-object",
			"-t",
			"tree",
			"/dev/null"
		], !0), u(arguments));
	} };
}
function fr() {
	return { firstCommit() {
		return this._runTask(g([
			"rev-list",
			"--max-parents=0",
			"HEAD"
		], !0), u(arguments));
	} };
}
function lr(t, e) {
	const n = ["hash-object", t];
	return e && n.push("-w"), g(n, !0);
}
var et = class {
	constructor(e, n, r, s) {
		this.bare = e, this.path = n, this.existing = r, this.gitDir = s;
	}
};
const hr = /^Init.+ repository in (.+)$/;
const mr = /^Rein.+ in (.+)$/;
function pr(t, e, n) {
	const r = String(n).trim();
	let s;
	if (s = hr.exec(r)) return new et(t, e, !1, s[1]);
	if (s = mr.exec(r)) return new et(t, e, !0, s[1]);
	let o = "";
	const i = r.split(" ");
	for (; i.length;) if (i.shift() === "in") {
		o = i.join(" ");
		break;
	}
	return new et(t, e, /^re/i.test(r), o);
}
const re = "--bare";
function dr(t) {
	return t.includes(re);
}
function gr(t = !1, e, n) {
	const r = ["init", ...n];
	return t && !dr(r) && r.splice(1, 0, re), {
		commands: r,
		format: "utf-8",
		parser(s) {
			return pr(r.includes("--bare"), e, s);
		}
	};
}
function yr(t) {
	return t === void 0 ? b("interpretTrailers called without input content") : {
		format: "utf-8",
		parser(e) {
			return Object.fromEntries(lt(e, (n) => {
				const r = n.indexOf(":");
				return [Gt(n.substring(0, r).toLowerCase()), n.substring(r + 2).trim()];
			}));
		},
		commands: ["interpret-trailers", "--parse"],
		input: t
	};
}
function wr() {
	return { interpretTrailers(t) {
		return this._runTask(yr(w(t, Je)), u(arguments));
	} };
}
var C = ((t) => (t.NONE = "", t.STAT = "--stat", t.NUM_STAT = "--numstat", t.NAME_ONLY = "--name-only", t.NAME_STATUS = "--name-status", t))(C || {});
const se = /^--(stat|numstat|name-only|name-status)(=|$)/;
function yt(t) {
	for (let e = 0; e < t.length; e++) {
		const n = se.exec(t[e]);
		if (n) return `--${n[1]}`;
	}
	return "";
}
function br(t) {
	return se.test(t);
}
var Tr = class {
	constructor() {
		this.changed = 0, this.deletions = 0, this.insertions = 0, this.files = [];
	}
};
const xt = [
	new l(/^(.+)\s+\|\s+(\d+)(\s+[+\-]+)?$/, (t, [e, n, r = ""]) => {
		t.files.push({
			file: e.trim(),
			changes: y(n),
			insertions: r.replace(/[^+]/g, "").length,
			deletions: r.replace(/[^-]/g, "").length,
			binary: !1
		});
	}),
	new l(/^(.+) \|\s+Bin ([0-9.]+) -> ([0-9.]+) ([a-z]+)/, (t, [e, n, r]) => {
		t.files.push({
			file: e.trim(),
			before: y(n),
			after: y(r),
			binary: !0
		});
	}),
	new l(/^(.+)\s+\|\s+Bin\s*$/, (t, [e]) => {
		t.files.push({
			file: e.trim(),
			before: 0,
			after: 0,
			binary: !0
		});
	}),
	new l(/(\d+) files? changed\s*((?:, \d+ [^,]+){0,2})/, (t, [e, n]) => {
		const r = /(\d+) i/.exec(n), s = /(\d+) d/.exec(n);
		t.changed = y(e), t.insertions = y(r?.[1]), t.deletions = y(s?.[1]);
	})
];
const kr = [new l(/(\d+)\t(\d+)\t(.+)$/, (t, [e, n, r]) => {
	const s = y(e), o = y(n);
	t.changed++, t.insertions += s, t.deletions += o, t.files.push({
		file: r,
		changes: s + o,
		insertions: s,
		deletions: o,
		binary: !1
	});
}), new l(/-\t-\t(.+)$/, (t, [e]) => {
	t.changed++, t.files.push({
		file: e,
		after: 0,
		before: 0,
		binary: !0
	});
})];
const _r = [new l(/(.+)$/, (t, [e]) => {
	t.changed++, t.files.push({
		file: e,
		changes: 0,
		insertions: 0,
		deletions: 0,
		binary: !1
	});
})];
const vr = [new l(/([ACDMRTUXB])([0-9]{0,3})\t(.[^\t]*)(\t(.[^\t]*))?$/, (t, [e, n, r, s, o]) => {
	t.changed++, t.files.push({
		file: o ?? r,
		changes: 0,
		insertions: 0,
		deletions: 0,
		binary: !1,
		status: kt(Ln(e) && e),
		from: kt(!!o && r !== o && r),
		similarity: y(n)
	});
})];
const Er = {
	[C.NONE]: xt,
	[C.STAT]: xt,
	[C.NUM_STAT]: kr,
	[C.NAME_STATUS]: vr,
	[C.NAME_ONLY]: _r
};
function oe(t = C.NONE) {
	const e = Er[t];
	return (n) => S(new Tr(), e, n, !1);
}
const ie = "òòòòòò ";
const ae = " òò";
const ue = " ò ";
const Sr = [
	"hash",
	"date",
	"message",
	"refs",
	"author_name",
	"author_email"
];
function Rr(t, e) {
	return e.reduce((n, r, s) => (n[r] = t[s] || "", n), Object.create({ diff: null }));
}
function ce(t = ue, e = Sr, n = C.NONE) {
	const r = oe(n);
	return function(s) {
		const o = Y(s.trim(), !1, ie).map(function(i) {
			const a = i.split(ae), c = Rr(a[0].split(t), e);
			return a.length > 1 && a[1].trim() && (c.diff = r(a[1])), c;
		});
		return {
			all: o,
			latest: o.length && o[0] || null,
			total: o.length
		};
	};
}
function Or(t) {
	let e = yt(t);
	const n = ["diff"];
	return e === C.NONE && (e = C.STAT, n.push("--stat=4096")), n.push(...t), wt(n) || {
		commands: n,
		format: "utf-8",
		parser: oe(e)
	};
}
function wt(t) {
	const e = t.filter(br);
	if (e.length > 1) return b(`Summary flags are mutually exclusive - pick one of ${e.join(",")}`);
	if (e.length && t.includes("-z")) return b(`Summary flag ${e} parsing is not compatible with null termination option '-z'`);
}
var fe = ((t) => (t[t["--pretty"] = 0] = "--pretty", t[t["max-count"] = 1] = "max-count", t[t.maxCount = 2] = "maxCount", t[t.n = 3] = "n", t[t.file = 4] = "file", t[t.format = 5] = "format", t[t.from = 6] = "from", t[t.to = 7] = "to", t[t.splitter = 8] = "splitter", t[t.symmetric = 9] = "symmetric", t[t.mailMap = 10] = "mailMap", t[t.multiLine = 11] = "multiLine", t[t.strictDate = 12] = "strictDate", t))(fe || {});
function Cr(t, e) {
	const n = [], r = [];
	return Object.keys(t).forEach((s) => {
		n.push(s), r.push(String(t[s]));
	}), [n, r.join(e)];
}
function Ar(t) {
	return Object.keys(t).reduce((e, n) => (n in fe || (e[n] = t[n]), e), {});
}
function le(t = {}, e = []) {
	const n = w(t.splitter, p, ue), [s, o] = Cr(pt(t.format) ? t.format : {
		hash: "%H",
		date: t.strictDate === !1 ? "%ai" : "%aI",
		message: "%s",
		refs: "%D",
		body: t.multiLine ? "%B" : "%b",
		author_name: t.mailMap !== !1 ? "%aN" : "%an",
		author_email: t.mailMap !== !1 ? "%aE" : "%ae"
	}, n), i = [], a = [`--pretty=format:${ie}${o}${ae}`, ...e], c = t.n || t["max-count"] || t.maxCount;
	if (c && a.push(`--max-count=${c}`), t.from || t.to) {
		const h = t.symmetric !== !1 ? "..." : "..";
		i.push(`${t.from || ""}${h}${t.to || ""}`);
	}
	return p(t.file) && a.push("--follow", c$1(t.file)), qt(Ar(t), a), {
		fields: s,
		splitter: n,
		commands: [...a, ...i]
	};
}
function xr(t, e, n) {
	const r = ce(t, e, yt(n));
	return {
		commands: ["log", ...n],
		format: "utf-8",
		parser: r
	};
}
function $r() {
	return { log(...n) {
		const r = u(arguments), s = le(dt(arguments), j(w(arguments[0], Q, []))), o = e(...n) || wt(s.commands) || t(s);
		return this._runTask(o, r);
	} };
	function t(n) {
		return xr(n.splitter, n.fields, n.commands);
	}
	function e(n, r) {
		return p(n) && p(r) && b("git.log(string, string) should be replaced with git.log({ from: string, to: string })");
	}
}
var nt = class {
	constructor(e, n = null, r) {
		this.reason = e, this.file = n, this.meta = r;
	}
	toString() {
		return `${this.file}:${this.reason}`;
	}
};
var Nr = class {
	constructor() {
		this.conflicts = [], this.merges = [], this.result = "success";
	}
	get failed() {
		return this.conflicts.length > 0;
	}
	get reason() {
		return this.result;
	}
	toString() {
		return this.conflicts.length ? `CONFLICTS: ${this.conflicts.join(", ")}` : "OK";
	}
};
var he = class {
	constructor() {
		this.remoteMessages = { all: [] }, this.created = [], this.deleted = [], this.files = [], this.deletions = {}, this.insertions = {}, this.summary = {
			changes: 0,
			deletions: 0,
			insertions: 0
		};
	}
};
var Pr = class {
	constructor() {
		this.remote = "", this.hash = {
			local: "",
			remote: ""
		}, this.branch = {
			local: "",
			remote: ""
		}, this.message = "";
	}
	toString() {
		return this.message;
	}
};
function rt(t) {
	return t.objects = t.objects || {
		compressing: 0,
		counting: 0,
		enumerating: 0,
		packReused: 0,
		reused: {
			count: 0,
			delta: 0
		},
		total: {
			count: 0,
			delta: 0
		}
	};
}
function $t(t) {
	const e = /^\s*(\d+)/.exec(t), n = /delta (\d+)/i.exec(t);
	return {
		count: y(e && e[1] || "0"),
		delta: y(n && n[1] || "0")
	};
}
const Mr = [
	new N(/^remote:\s*(enumerating|counting|compressing) objects: (\d+),/i, (t, [e, n]) => {
		const r = e.toLowerCase(), s = rt(t.remoteMessages);
		Object.assign(s, { [r]: y(n) });
	}),
	new N(/^remote:\s*(enumerating|counting|compressing) objects: \d+% \(\d+\/(\d+)\),/i, (t, [e, n]) => {
		const r = e.toLowerCase(), s = rt(t.remoteMessages);
		Object.assign(s, { [r]: y(n) });
	}),
	new N(/total ([^,]+), reused ([^,]+), pack-reused (\d+)/i, (t, [e, n, r]) => {
		const s = rt(t.remoteMessages);
		s.total = $t(e), s.reused = $t(n), s.packReused = y(r);
	})
];
const Dr = [
	new N(/^remote:\s*(.+)$/, (t, [e]) => (t.remoteMessages.all.push(e.trim()), !1)),
	...Mr,
	new N([/create a (?:pull|merge) request/i, /\s(https?:\/\/\S+)$/], (t, [e]) => {
		t.remoteMessages.pullRequestUrl = e;
	}),
	new N([/found (\d+) vulnerabilities.+\(([^)]+)\)/i, /\s(https?:\/\/\S+)$/], (t, [e, n, r]) => {
		t.remoteMessages.vulnerabilities = {
			count: y(e),
			summary: n,
			url: r
		};
	})
];
function me(t, e) {
	return S({ remoteMessages: new Lr() }, Dr, e);
}
var Lr = class {
	constructor() {
		this.all = [];
	}
};
const Ur = [
	new l(/^\s*(.+?)\s+\|\s+\d+\s*(\+*)(-*)/, (t, [e, n, r]) => {
		t.files.push(e), n && (t.insertions[e] = n.length), r && (t.deletions[e] = r.length);
	}),
	new l(/(\d+)\D+((\d+)\D+\(\+\))?(\D+(\d+)\D+\(-\))?/, (t, [e, , n, , r]) => n !== void 0 || r !== void 0 ? (t.summary.changes = +e || 0, t.summary.insertions = +n || 0, t.summary.deletions = +r || 0, !0) : !1),
	new l(/^(create|delete) mode \d+ (.+)/, (t, [e, n]) => {
		O(t.files, n), O(e === "create" ? t.created : t.deleted, n);
	})
];
const Fr = [
	new l(/^from\s(.+)$/i, (t, [e]) => {
		t.remote = e;
	}),
	new l(/^fatal:\s(.+)$/, (t, [e]) => {
		t.message = e;
	}),
	new l(/([a-z0-9]+)\.\.([a-z0-9]+)\s+(\S+)\s+->\s+(\S+)$/, (t, [e, n, r, s]) => {
		t.branch.local = r, t.hash.local = e, t.branch.remote = s, t.hash.remote = n;
	})
];
const Gr = (t, e) => S(new he(), Ur, [t, e]);
const pe = (t, e) => Object.assign(new he(), Gr(t, e), me(t, e));
function zr(t, e) {
	const n = S(new Pr(), Fr, [t, e]);
	return n.message && n;
}
const qr = [
	new l(/^Auto-merging\s+(.+)$/, (t, [e]) => {
		t.merges.push(e);
	}),
	new l(/^CONFLICT\s+\((.+)\): Merge conflict in (.+)$/, (t, [e, n]) => {
		t.conflicts.push(new nt(e, n));
	}),
	new l(/^CONFLICT\s+\((.+\/delete)\): (.+) deleted in (.+) and/, (t, [e, n, r]) => {
		t.conflicts.push(new nt(e, n, { deleteRef: r }));
	}),
	new l(/^CONFLICT\s+\((.+)\):/, (t, [e]) => {
		t.conflicts.push(new nt(e, null));
	}),
	new l(/^Automatic merge failed;\s+(.+)$/, (t, [e]) => {
		t.result = e;
	})
];
const de = (t, e) => Object.assign(Wr(t), pe(t, e));
const Wr = (t) => S(new Nr(), qr, t);
function Nt(t) {
	return t.length ? {
		commands: ["merge", ...t],
		format: "utf-8",
		parser(e, n) {
			const r = de(e, n);
			if (r.failed) throw new F(r);
			return r;
		}
	} : b("Git.merge requires at least one option");
}
function Kr(t, e, n) {
	const r = n.includes("deleted"), s = n.includes("tag") || /^refs\/tags/.test(t), o = !n.includes("new");
	return {
		deleted: r,
		tag: s,
		branch: !s,
		new: !o,
		alreadyUpdated: o,
		local: t,
		remote: e
	};
}
const Hr = [
	new l(/^Pushing to (.+)$/, (t, [e]) => {
		t.repo = e;
	}),
	new l(/^updating local tracking ref '(.+)'/, (t, [e]) => {
		t.ref = {
			...t.ref || {},
			local: e
		};
	}),
	new l(/^[=*-]\s+([^:]+):(\S+)\s+\[(.+)]$/, (t, [e, n, r]) => {
		t.pushed.push(Kr(e, n, r));
	}),
	new l(/^Branch '([^']+)' set up to track remote branch '([^']+)' from '([^']+)'/, (t, [e, n, r]) => {
		t.branch = {
			...t.branch || {},
			local: e,
			remote: n,
			remoteName: r
		};
	}),
	new l(/^([^:]+):(\S+)\s+([a-z0-9]+)\.\.([a-z0-9]+)$/, (t, [e, n, r, s]) => {
		t.update = {
			head: {
				local: e,
				remote: n
			},
			hash: {
				from: r,
				to: s
			}
		};
	})
];
const Vr = (t, e) => {
	const n = Yr(t, e), r = me(t, e);
	return {
		...n,
		...r
	};
};
const Yr = (t, e) => S({ pushed: [] }, Hr, [t, e]);
function Qr(t = {}, e) {
	return O(e, "--tags"), ge(t, e);
}
function ge(t = {}, e) {
	const n = ["push", ...e];
	return t.branch && n.splice(1, 0, t.branch), t.remote && n.splice(1, 0, t.remote), ht(n, "-v"), O(n, "--verbose"), O(n, "--porcelain"), {
		commands: n,
		format: "utf-8",
		parser: Vr
	};
}
function Xr() {
	return {
		showBuffer() {
			const t = ["show", ...m(arguments, 1)];
			return t.includes("--binary") || t.splice(1, 0, "--binary"), this._runTask(Ht(t), u(arguments));
		},
		show() {
			const t = ["show", ...m(arguments, 1)];
			return this._runTask(g(t), u(arguments));
		}
	};
}
const Jr = /^(.+)\0(.+)$/;
var Zr = class {
	constructor(e, n, r) {
		if (this.path = e, this.index = n, this.working_dir = r, n === "R" || r === "R") {
			const s = Jr.exec(e) || [
				null,
				e,
				e
			];
			this.from = s[2] || "", this.path = s[1] || "";
		}
	}
};
var ts = class {
	constructor() {
		this.not_added = [], this.conflicted = [], this.created = [], this.deleted = [], this.ignored = void 0, this.modified = [], this.renamed = [], this.files = [], this.staged = [], this.ahead = 0, this.behind = 0, this.current = null, this.tracking = null, this.detached = !1, this.isClean = () => !this.files.length;
	}
};
function Pt(t) {
	const [e, n] = t.split(G);
	return {
		from: n || e,
		to: e
	};
}
function E(t, e, n) {
	return [`${t}${e}`, n];
}
function st(t, ...e) {
	return e.map((n) => E(t, n, (r, s) => r.conflicted.push(s)));
}
const es = new Map([
	E(" ", "A", (t, e) => t.created.push(e)),
	E(" ", "D", (t, e) => t.deleted.push(e)),
	E(" ", "M", (t, e) => t.modified.push(e)),
	E("A", " ", (t, e) => {
		t.created.push(e), t.staged.push(e);
	}),
	E("A", "M", (t, e) => {
		t.created.push(e), t.staged.push(e), t.modified.push(e);
	}),
	E("D", " ", (t, e) => {
		t.deleted.push(e), t.staged.push(e);
	}),
	E("M", " ", (t, e) => {
		t.modified.push(e), t.staged.push(e);
	}),
	E("M", "M", (t, e) => {
		t.modified.push(e), t.staged.push(e);
	}),
	E("R", " ", (t, e) => {
		t.renamed.push(Pt(e));
	}),
	E("R", "M", (t, e) => {
		const n = Pt(e);
		t.renamed.push(n), t.modified.push(n.to);
	}),
	E("!", "!", (t, e) => {
		(t.ignored = t.ignored || []).push(e);
	}),
	E("?", "?", (t, e) => t.not_added.push(e)),
	...st("A", "A", "U"),
	...st("D", "D", "U"),
	...st("U", "A", "D", "U"),
	["##", (t, e) => {
		const n = /ahead (\d+)/, r = /behind (\d+)/, s = /^(.+?(?=(?:\.{3}|\s|$)))/, o = /\.{3}(\S*)/, i = /\son\s(\S+?)(?=\.{3}|$)/;
		let a = n.exec(e);
		t.ahead = a && +a[1] || 0, a = r.exec(e), t.behind = a && +a[1] || 0, a = s.exec(e), t.current = w(a?.[1], p, null), a = o.exec(e), t.tracking = w(a?.[1], p, null), a = i.exec(e), a && (t.current = w(a?.[1], p, t.current)), t.detached = /\(no branch\)/.test(e);
	}]
]);
const ns = function(t) {
	const e = t.split(G), n = new ts();
	for (let r = 0, s = e.length; r < s;) {
		let o = e[r++].trim();
		o && (o.charAt(0) === "R" && (o += G + (e[r++] || "")), rs(n, o));
	}
	return n;
};
function rs(t, e) {
	const n = e.trim();
	switch (" ") {
		case n.charAt(2): return r(n.charAt(0), n.charAt(1), n.slice(3));
		case n.charAt(1): return r(" ", n.charAt(0), n.slice(2));
		default: return;
	}
	function r(s, o, i) {
		const a = `${s}${o}`, c = es.get(a);
		c && c(t, i), a !== "##" && a !== "!!" && t.files.push(new Zr(i, s, o));
	}
}
const ss = ["--null", "-z"];
function os(t) {
	return {
		format: "utf-8",
		commands: [
			"status",
			"--porcelain",
			"-b",
			"-u",
			"--null",
			...t.filter((n) => !ss.includes(n))
		],
		parser(n) {
			return ns(n);
		}
	};
}
const ye = "installed=false";
function H(t = 0, e = 0, n = 0, r = "", s = !0) {
	return Object.defineProperty({
		major: t,
		minor: e,
		patch: n,
		agent: r,
		installed: s
	}, "toString", {
		value() {
			return `${this.major}.${this.minor}.${this.patch}`;
		},
		configurable: !1,
		enumerable: !1
	});
}
function is() {
	return H(0, 0, 0, "", !1);
}
function as() {
	return { version() {
		return this._runTask({
			commands: ["--version"],
			format: "utf-8",
			parser: cs,
			onError(t, e, n, r) {
				if (t.exitCode === X.NOT_FOUND) return n(Buffer.from(ye));
				r(e);
			}
		});
	} };
}
const us = [new l(/version (\d+)\.(\d+)\.(\d+)(?:\s*\((.+)\))?/, (t, [e, n, r, s = ""]) => {
	Object.assign(t, H(y(e), y(n), y(r), s));
}), new l(/version (\d+)\.(\d+)\.(\D+)(.+)?$/, (t, [e, n, r, s = ""]) => {
	Object.assign(t, H(y(e), y(n), r, s));
})];
function cs(t) {
	return t === ye ? is() : S(H(0, 0, 0, t), us, t);
}
var we = class {
	constructor(e) {
		this._executor = e, this._trimmed = !1;
	}
	_runTask(e, n) {
		const r = this._executor.chain(), s = r.push(e);
		return n && Xn(e, s, n), Object.create(this, {
			then: { value: s.then.bind(s) },
			catch: { value: s.catch.bind(s) },
			_executor: { value: r }
		});
	}
	add(e) {
		return this._runTask(g(["add", ..._(e)]), u(arguments));
	}
	cmd(e, ...n) {
		return this._runTask(er(e, n, this._trimmed));
	}
	cwd(e) {
		const n = u(arguments);
		return typeof e == "string" ? this._runTask(Ct(e, this._executor), n) : typeof e?.path == "string" ? this._runTask(Ct(e.path, e.root && this._executor || void 0), n) : this._runTask(b("Git.cwd: workingDirectory must be supplied as a string"), n);
	}
	hashObject(e, n) {
		return this._runTask(lr(e, n === !0), u(arguments));
	}
	init(e) {
		return this._runTask(gr(e === !0, this._executor.cwd, m(arguments)), u(arguments));
	}
	merge() {
		return this._runTask(Nt(m(arguments)), u(arguments));
	}
	mergeFromTo(e, n) {
		return p(e) && p(n) ? this._runTask(Nt([
			e,
			n,
			...m(arguments)
		]), u(arguments, !1)) : this._runTask(b("Git.mergeFromTo requires that the 'remote' and 'branch' arguments are supplied as strings"));
	}
	outputHandler(e) {
		return this._executor.outputHandler = e, this;
	}
	push() {
		const e = ge({
			remote: w(arguments[0], p),
			branch: w(arguments[1], p)
		}, m(arguments));
		return this._runTask(e, u(arguments));
	}
	stash() {
		return this._runTask(g(["stash", ...m(arguments)]), u(arguments));
	}
	status() {
		return this._runTask(os(m(arguments)), u(arguments));
	}
};
Object.assign(we.prototype, Jn(), tr(), or(), Mn(), ur(), cr(), fr(), Gn(), wr(), $r(), Xr(), as());
const fs = (() => {
	let t = 0;
	return () => {
		t++;
		const { promise: e, done: n } = (0, import_dist$1.createDeferred)();
		return {
			promise: e,
			done: n,
			id: t
		};
	};
})();
var ls = class {
	constructor(e = 2) {
		this.concurrency = e, this.logger = $("", "scheduler"), this.pending = [], this.running = [], this.logger("Constructed, concurrency=%s", e);
	}
	schedule() {
		if (!this.pending.length || this.running.length >= this.concurrency) {
			this.logger("Schedule attempt ignored, pending=%s running=%s concurrency=%s", this.pending.length, this.running.length, this.concurrency);
			return;
		}
		const e = O(this.running, this.pending.shift());
		this.logger("Attempting id=%s", e.id), e.done(() => {
			this.logger("Completing id=", e.id), ht(this.running, e), this.schedule();
		});
	}
	next() {
		const { promise: e, id: n } = O(this.pending, fs());
		return this.logger("Scheduling id=%s", n), this.schedule(), e;
	}
};
function hs(t, e) {
	return g([
		"apply",
		...e,
		...t
	]);
}
var be = ((t) => (t.CURRENT = "*", t.LINKED = "+", t))(be || {});
var ms = class {
	constructor() {
		this.all = [], this.branches = {}, this.current = "", this.detached = !1;
	}
	push(e, n, r, s, o) {
		e === "*" && (this.detached = n, this.current = r), this.all.push(r), this.branches[r] = {
			current: e === "*",
			linkedWorkTree: e === "+",
			name: r,
			commit: s,
			label: o
		};
	}
};
const ps = [new l(/^([*+]\s)?\((?:HEAD )?detached (?:from|at) (\S+)\)\s+([a-z0-9]+)\s(.*)$/, (t, [e, n, r, s]) => {
	t.push(Mt(e), !0, n, r, s);
}), new l(/^([*+]\s)?(\S+)\s+([a-z0-9]+)\s?(.*)$/s, (t, [e, n, r, s]) => {
	t.push(Mt(e), !1, n, r, s);
})];
const ds = new l(/^(\S+)$/s, (t, [e]) => {
	t.push(be.CURRENT, !1, e, "", "");
});
function Mt(t) {
	return t ? t.charAt(0) : "";
}
function Te(t, e = !1) {
	return S(new ms(), e ? [ds] : ps, t);
}
var gs = class {
	constructor() {
		this.all = [], this.branches = {}, this.errors = [];
	}
	get success() {
		return !this.errors.length;
	}
};
function ys(t, e) {
	return {
		branch: t,
		hash: e,
		success: !0
	};
}
function ws(t) {
	return {
		branch: t,
		hash: null,
		success: !1
	};
}
const bs = /(\S+)\s+\(\S+\s([^)]+)\)/;
const ke = /^error[^']+'([^']+)'/m;
const Ts = [new l(bs, (t, [e, n]) => {
	const r = ys(e, n);
	t.all.push(r), t.branches[e] = r;
}), new l(ke, (t, [e]) => {
	const n = ws(e);
	t.errors.push(n), t.all.push(n), t.branches[e] = n;
})];
const bt = (t, e) => S(new gs(), Ts, [t, e]);
function _e(t, e) {
	return e === X.ERROR && ke.test(t);
}
function ks(t) {
	const e = [
		"-d",
		"-D",
		"--delete"
	];
	return t.some((n) => e.includes(n));
}
function _s(t) {
	const e = ks(t), n = t.includes("--show-current"), r = ["branch", ...t];
	return r.length === 1 && r.push("-a"), r.includes("-v") || r.splice(1, 0, "-v"), {
		format: "utf-8",
		commands: r,
		parser(s, o) {
			return e ? bt(s, o).all[0] : Te(s, n);
		}
	};
}
function vs() {
	return {
		format: "utf-8",
		commands: ["branch", "-v"],
		parser(t) {
			return Te(t);
		}
	};
}
function Es(t, e = !1) {
	return {
		format: "utf-8",
		commands: [
			"branch",
			"-v",
			e ? "-D" : "-d",
			...t
		],
		parser(n, r) {
			return bt(n, r);
		},
		onError({ exitCode: n, stdOut: r }, s, o, i) {
			if (!_e(String(s), n)) return i(s);
			o(r);
		}
	};
}
function Ss(t, e = !1) {
	const n = {
		format: "utf-8",
		commands: [
			"branch",
			"-v",
			e ? "-D" : "-d",
			t
		],
		parser(r, s) {
			return bt(r, s).branches[t];
		},
		onError({ exitCode: r, stdErr: s, stdOut: o }, i, a, c) {
			if (!_e(String(i), r)) return c(i);
			throw new F(n.parser(q(o), q(s)), String(i));
		}
	};
	return n;
}
function Rs(t) {
	return {
		commands: ["check-ignore", ...t],
		format: "utf-8",
		parser: Os
	};
}
function Os(t) {
	return t.split(/\n/g).map(Cs).filter(Boolean);
}
function Cs(t) {
	const e = t.trim().replace(/^["']|["']$/g, "");
	return e && (0, node_path.normalize)(e);
}
const As = [
	new l(/From (.+)$/, (t, [e]) => {
		t.remote = e;
	}),
	new l(/\* \[new branch]\s+(\S+)\s*-> (.+)$/, (t, [e, n]) => {
		t.branches.push({
			name: e,
			tracking: n
		});
	}),
	new l(/\* \[new tag]\s+(\S+)\s*-> (.+)$/, (t, [e, n]) => {
		t.tags.push({
			name: e,
			tracking: n
		});
	}),
	new l(/- \[deleted]\s+\S+\s*-> (.+)$/, (t, [e]) => {
		t.deleted.push({ tracking: e });
	}),
	new l(/\s*([^.]+)\.\.(\S+)\s+(\S+)\s*-> (.+)$/, (t, [e, n, r, s]) => {
		t.updated.push({
			name: r,
			tracking: s,
			to: n,
			from: e
		});
	})
];
function xs(t, e) {
	return S({
		raw: t,
		remote: null,
		branches: [],
		tags: [],
		updated: [],
		deleted: []
	}, As, [t, e]);
}
function $s(t) {
	return /^--upload-pack(=|$)/.test(t);
}
function Ns(t, e, n) {
	const r = ["fetch", ...n];
	return t && e && r.push(t, e), r.find($s) ? b("git.fetch: potential exploit argument blocked.") : {
		commands: r,
		format: "utf-8",
		parser: xs
	};
}
const Ps = [new l(/^Renaming (.+) to (.+)$/, (t, [e, n]) => {
	t.moves.push({
		from: e,
		to: n
	});
})];
function Ms(t) {
	return S({ moves: [] }, Ps, t);
}
function Ds(t, e) {
	return {
		commands: [
			"mv",
			"-v",
			..._(t),
			e
		],
		format: "utf-8",
		parser: Ms
	};
}
function Ls(t, e, n) {
	const r = ["pull", ...n];
	return t && e && r.splice(1, 0, t, e), {
		commands: r,
		format: "utf-8",
		parser(s, o) {
			return pe(s, o);
		},
		onError(s, o, i, a) {
			const c = q(s.stdOut), h = q(s.stdErr), d = zr(c, h);
			if (d) return a(new F(d));
			const T = de(c, h);
			if (T.failed) return a(new F(T));
			a(o);
		}
	};
}
function js(t) {
	const e = {};
	return ve(t, ([n]) => e[n] = { name: n }), Object.values(e);
}
function Bs(t) {
	const e = {};
	return ve(t, ([n, r, s]) => {
		Object.hasOwn(e, n) || (e[n] = {
			name: n,
			refs: {
				fetch: "",
				push: ""
			}
		}), s && r && (e[n].refs[s.replace(/[^a-z]/g, "")] = r);
	}), Object.values(e);
}
function ve(t, e) {
	lt(t, (n) => e(n.split(/\s+/)));
}
function Is(t, e, n) {
	return g([
		"remote",
		"add",
		...n,
		t,
		e
	]);
}
function Us(t) {
	const e = ["remote"];
	return t && e.push("-v"), {
		commands: e,
		format: "utf-8",
		parser: t ? Bs : js
	};
}
function Fs(t) {
	const e = [...t];
	return e[0] !== "ls-remote" && e.unshift("ls-remote"), g(e);
}
function Gs(t) {
	const e = [...t];
	return e[0] !== "remote" && e.unshift("remote"), g(e);
}
function zs(t) {
	return g([
		"remote",
		"remove",
		t
	]);
}
function qs(t = {}, e) {
	const n = le(t), r = [
		"stash",
		"list",
		...n.commands,
		...e
	], s = ce(n.splitter, n.fields, yt(r));
	return wt(r) || {
		commands: r,
		format: "utf-8",
		parser: s
	};
}
function Ws(t, e) {
	return J([
		"add",
		t,
		e
	]);
}
function Ks(t) {
	return J(["init", ...t]);
}
function J(t) {
	const e = [...t];
	return e[0] !== "submodule" && e.unshift("submodule"), g(e);
}
function Hs(t) {
	return J(["update", ...t]);
}
var Vs = class {
	constructor(e, n) {
		this.all = e, this.latest = n;
	}
};
const Ys = function(t, e = !1) {
	const n = t.split(`
`).map(Xs).filter(Boolean);
	e || n.sort(function(s, o) {
		const i = s.split("."), a = o.split(".");
		if (i.length === 1 || a.length === 1) return Qs(I(i[0]), I(a[0]));
		for (let c = 0, h = Math.max(i.length, a.length); c < h; c++) {
			const d = Ee(I(i[c]), I(a[c]));
			if (d) return d;
		}
		return 0;
	});
	return new Vs(n, e ? n[0] : [...n].reverse().find((s) => s.indexOf(".") >= 0));
};
function Qs(t, e) {
	const n = Number.isNaN(t);
	return n !== Number.isNaN(e) ? n ? 1 : -1 : n ? Ee(t, e) : 0;
}
function Ee(t, e) {
	return t === e ? 0 : t > e ? 1 : -1;
}
function Xs(t) {
	return t.trim();
}
function I(t) {
	return typeof t == "string" && parseInt(t.replace(/^\D+/g, ""), 10) || 0;
}
function Js(t = []) {
	const e = t.some((n) => /^--sort=/.test(n));
	return {
		format: "utf-8",
		commands: [
			"tag",
			"-l",
			...t
		],
		parser(n) {
			return Ys(n, e);
		}
	};
}
function Zs(t) {
	return {
		format: "utf-8",
		commands: ["tag", t],
		parser() {
			return { name: t };
		}
	};
}
function to(t, e) {
	return {
		format: "utf-8",
		commands: [
			"tag",
			"-a",
			"-m",
			e,
			t
		],
		parser() {
			return { name: t };
		}
	};
}
function f(t, e) {
	this._plugins = e, this._executor = new Qn(t.baseDir, new ls(t.maxConcurrentProcesses), e), this._trimmed = t.trimmed;
}
(f.prototype = Object.create(we.prototype)).constructor = f;
f.prototype.customBinary = function(t) {
	return this._plugins.reconfigure("binary", t), this;
};
f.prototype.env = function(t, e) {
	return arguments.length === 1 && typeof t == "object" ? this._executor.env = t : (this._executor.env = this._executor.env || {})[t] = e, this;
};
f.prototype.stashList = function(t) {
	return this._runTask(qs(dt(arguments) || {}, Q(t) && t || []), u(arguments));
};
f.prototype.mv = function(t, e) {
	return this._runTask(Ds(t, e), u(arguments));
};
f.prototype.checkoutLatestTag = function(t) {
	var e = this;
	return this.pull(function() {
		e.tags(function(n, r) {
			e.checkout(r.latest, t);
		});
	});
};
f.prototype.pull = function(t, e, n, r) {
	return this._runTask(Ls(w(t, p), w(e, p), m(arguments)), u(arguments));
};
f.prototype.fetch = function(t, e) {
	return this._runTask(Ns(w(t, p), w(e, p), m(arguments)), u(arguments));
};
f.prototype.tags = function(t, e) {
	return this._runTask(Js(m(arguments)), u(arguments));
};
f.prototype.rebase = function() {
	return this._runTask(g(["rebase", ...m(arguments)]), u(arguments));
};
f.prototype.reset = function(t) {
	return this._runTask(qn(Wn(t), m(arguments)), u(arguments));
};
f.prototype.revert = function(t) {
	const e = u(arguments);
	return typeof t != "string" ? this._runTask(b("Commit must be a string"), e) : this._runTask(g([
		"revert",
		...m(arguments, 0, !0),
		t
	]), e);
};
f.prototype.addTag = function(t) {
	const e = typeof t == "string" ? Zs(t) : b("Git.addTag requires a tag name");
	return this._runTask(e, u(arguments));
};
f.prototype.addAnnotatedTag = function(t, e) {
	return this._runTask(to(t, e), u(arguments));
};
f.prototype.deleteLocalBranch = function(t, e, n) {
	return this._runTask(Ss(t, typeof e == "boolean" ? e : !1), u(arguments));
};
f.prototype.deleteLocalBranches = function(t, e, n) {
	return this._runTask(Es(t, typeof e == "boolean" ? e : !1), u(arguments));
};
f.prototype.branch = function(t, e) {
	return this._runTask(_s(m(arguments)), u(arguments));
};
f.prototype.branchLocal = function(t) {
	return this._runTask(vs(), u(arguments));
};
f.prototype.raw = function(t) {
	const e = !Array.isArray(t), n = [].slice.call(e ? arguments : t, 0);
	for (let s = 0; s < n.length && e; s++) if (!ut(n[s])) {
		n.splice(s, n.length - s);
		break;
	}
	n.push(...m(arguments, 0, !0));
	var r = u(arguments);
	return n.length ? this._runTask(g(n, this._trimmed), r) : this._runTask(b("Raw: must supply one or more command to execute"), r);
};
f.prototype.submoduleAdd = function(t, e, n) {
	return this._runTask(Ws(t, e), u(arguments));
};
f.prototype.submoduleUpdate = function(t, e) {
	return this._runTask(Hs(m(arguments, !0)), u(arguments));
};
f.prototype.submoduleInit = function(t, e) {
	return this._runTask(Ks(m(arguments, !0)), u(arguments));
};
f.prototype.subModule = function(t, e) {
	return this._runTask(J(m(arguments)), u(arguments));
};
f.prototype.listRemote = function() {
	return this._runTask(Fs(m(arguments)), u(arguments));
};
f.prototype.addRemote = function(t, e, n) {
	return this._runTask(Is(t, e, m(arguments)), u(arguments));
};
f.prototype.removeRemote = function(t, e) {
	return this._runTask(zs(t), u(arguments));
};
f.prototype.getRemotes = function(t, e) {
	return this._runTask(Us(t === !0), u(arguments));
};
f.prototype.remote = function(t, e) {
	return this._runTask(Gs(m(arguments)), u(arguments));
};
f.prototype.tag = function(t, e) {
	const n = m(arguments);
	return n[0] !== "tag" && n.unshift("tag"), this._runTask(g(n), u(arguments));
};
f.prototype.updateServerInfo = function(t) {
	return this._runTask(g(["update-server-info"]), u(arguments));
};
f.prototype.pushTags = function(t, e) {
	const n = Qr({ remote: w(t, p) }, m(arguments));
	return this._runTask(n, u(arguments));
};
f.prototype.rm = function(t) {
	return this._runTask(g([
		"rm",
		"-f",
		..._(t)
	]), u(arguments));
};
f.prototype.rmKeepLocal = function(t) {
	return this._runTask(g([
		"rm",
		"--cached",
		..._(t)
	]), u(arguments));
};
f.prototype.catFile = function(t, e) {
	return this._catFile("utf-8", arguments);
};
f.prototype.binaryCatFile = function() {
	return this._catFile("buffer", arguments);
};
f.prototype._catFile = function(t, e) {
	var n = u(e), r = ["cat-file"], s = e[0];
	if (typeof s == "string") return this._runTask(b("Git.catFile: options must be supplied as an array of strings"), n);
	Array.isArray(s) && r.push.apply(r, s);
	const o = t === "buffer" ? Ht(r) : g(r);
	return this._runTask(o, n);
};
f.prototype.diff = function(t, e) {
	const n = p(t) ? b("git.diff: supplying options as a single string is no longer supported, switch to an array of strings") : g(["diff", ...m(arguments)]);
	return this._runTask(n, u(arguments));
};
f.prototype.diffSummary = function() {
	return this._runTask(Or(m(arguments, 1)), u(arguments));
};
f.prototype.applyPatch = function(t) {
	const e = W(t) ? hs(_(t), m([].slice.call(arguments, 1))) : b("git.applyPatch requires one or more string patches as the first argument");
	return this._runTask(e, u(arguments));
};
f.prototype.revparse = function() {
	const t = ["rev-parse", ...m(arguments, !0)];
	return this._runTask(g(t, !0), u(arguments));
};
f.prototype.clean = function(t, e, n) {
	const r = _n(t), s = r && t.join("") || w(t, p) || "", o = m([].slice.call(arguments, r ? 1 : 0));
	return this._runTask(Tn(s, o), u(arguments));
};
f.prototype.exec = function(t) {
	return this._runTask({
		commands: [],
		format: "utf-8",
		parser() {
			typeof t == "function" && t();
		}
	});
};
f.prototype.checkIgnore = function(t, e) {
	return this._runTask(Rs(_(w(t, W, []))), u(arguments));
};
f.prototype.checkIsRepo = function(t, e) {
	return this._runTask(on(w(t, p)), u(arguments));
};
function eo(t) {
	return t ? [{
		type: "spawn.before",
		action(r, s) {
			t.aborted && s.kill(new x(void 0, "abort", "Abort already signaled"));
		}
	}, {
		type: "spawn.after",
		action(r, s) {
			function o() {
				s.kill(new x(void 0, "abort", "Abort signal received"));
			}
			t.addEventListener("abort", o), s.spawned.on("close", () => t.removeEventListener("abort", o));
		}
	}] : void 0;
}
const no = $("", "plugin:allowEnvironment");
function ro(t, e = !1) {
	const n = new Set(t.map((r) => r.toLowerCase().trim()));
	return {
		type: "spawn.options",
		action(r, s) {
			const o = { ...r.env ?? process.env }, i = new Set(Object.keys(s.env).map((a) => a.toLowerCase().trim()));
			for (const a of Object.keys(o)) {
				const c = a.toLowerCase().trim();
				if (!(!Pe(c) || n.has(c))) {
					if (i.has(c)) throw new x(void 0, "allowEnvironment", `Use of "${a}" is blocked by the environment guard - add it to the allowEnvironment option to permit it`);
					no("removing ambient guarded environment variable %s", a), delete o[a];
				}
			}
			return {
				...r,
				env: {
					...o,
					GIT_TEST_DISALLOW_ABBREVIATED_OPTIONS: String(!e)
				}
			};
		}
	};
}
const so = $("", "plugin:unsafe");
const Se = new Set(["git_config_parameters"]);
const Dt = new Set();
function oo({ unsafe: t = {}, allowConfig: e = [], allowEnvironment: n = [], strict: r }) {
	const s = Ee$1(Lt(e)), o = new Set(Lt(n, (h) => h.toLowerCase())), i = t.recommended === !0 || r;
	function a(h) {
		return h.level !== "recommended" || i;
	}
	function c(h) {
		return t[h.category] === !0 ? !0 : h.configKey !== void 0 ? s(h.configKey) : h.envKey !== void 0 ? !Se.has(h.envKey) && o.has(h.envKey) : !1;
	}
	return {
		type: "spawn.args",
		action(h, { env: d }) {
			const T = Ie$1(...h), k = Ve$1(d ?? {}, process.env), R = new Set();
			for (const v of [...T.vulnerabilities, ...k.vulnerabilities]) {
				if (!c(v)) {
					if (!a(v)) continue;
					throw new x(void 0, "unsafe", io(v));
				}
				v.configKey !== void 0 && R.add(v.configKey);
			}
			for (const { key: v } of [...T.config.write, ...k.config.write]) if (!(R.has(v) || Be$1(v) || s(v))) {
				if (r) throw new x(void 0, "allowConfig", `Configuring "${v}" is not permitted without adding it to the allowConfig option`);
				ao(v);
			}
			return h;
		}
	};
}
function Lt(t, e = (n) => n) {
	return _(t ?? []).flatMap((n) => e(String(n ?? "").trim()) || []);
}
function io({ message: t, configKey: e, envKey: n }) {
	return e !== void 0 ? `${t} or adding "${e}" to the allowConfig option` : n !== void 0 && !Se.has(n) ? `${t} or adding "${n.toUpperCase()}" to the allowEnvironment option` : t;
}
function ao(t) {
	so("config key %s is not in the allowConfig list", t), !Dt.has(t) && (Dt.add(t), process.emitWarning(`simple-git: configuration key "${t}" is not in the list of known-safe keys. Add it to the allowConfig option to keep using it, it will be blocked by default in the next major version.`, { code: "SIMPLE_GIT_UNLISTED_CONFIG" }));
}
function uo(t) {
	const e = z(t, "-c");
	return {
		type: "spawn.args",
		action(n) {
			return [...e, ...n];
		}
	};
}
const jt = (0, import_dist$1.deferred)().promise;
function co({ onClose: t = !0, onExit: e = 50 } = {}) {
	function n() {
		let s = -1;
		const o = {
			close: (0, import_dist$1.deferred)(),
			closeTimeout: (0, import_dist$1.deferred)(),
			exit: (0, import_dist$1.deferred)(),
			exitTimeout: (0, import_dist$1.deferred)()
		}, i = Promise.race([t === !1 ? jt : o.closeTimeout.promise, e === !1 ? jt : o.exitTimeout.promise]);
		return r(t, o.close, o.closeTimeout), r(e, o.exit, o.exitTimeout), {
			close(a) {
				s = a, o.close.done();
			},
			exit(a) {
				s = a, o.exit.done();
			},
			get exitCode() {
				return s;
			},
			result: i
		};
	}
	function r(s, o, i) {
		s !== !1 && (s === !0 ? o.promise : o.promise.then(() => Tt(s))).then(i.done);
	}
	return {
		type: "spawn.after",
		async action(s, { spawned: o, close: i }) {
			const a = n();
			let c = !0, h = () => {
				c = !1;
			};
			o.stdout?.on("data", h), o.stderr?.on("data", h), o.on("error", h), o.on("close", (d) => a.close(d)), o.on("exit", (d) => a.exit(d));
			try {
				await a.result, c && await Tt(50), i(a.exitCode);
			} catch (d) {
				i(a.exitCode, d);
			}
		}
	};
}
const Re = $("", "plugin:binary");
const fo = "Invalid value supplied for custom binary, requires a single string or an array containing either one or two strings";
const lo = "Invalid value supplied for custom binary, restricted characters must be removed or supply the unsafe.allowUnsafeCustomBinary option";
const ho = /^([a-z]:)?([a-z0-9/.\\_~-]+)$/i;
const mo = /^([a-z]:)?([a-z0-9._~-]+( [a-z0-9._~-]+)*)?([/\\][a-z0-9._~-]+( [a-z0-9._~-]+)*)+$/i;
function po(t, e) {
	return !t || !(ho.test(t) || e === 0 && mo.test(t));
}
function Bt(t, e) {
	if (t.length < 1 || t.length > 2) throw new x(void 0, "binary", fo);
	if (t.some(po)) if (e) Re("permitted unsafe binary %o", t);
	else throw new x(void 0, "binary", lo);
	const [r, s] = t;
	return {
		binary: r,
		prefix: s
	};
}
function go(t, e = ["git"], n = !1) {
	let r = Bt(_(e), n);
	t.on("binary", (s) => {
		r = Bt(_(s), n), Re.info("reconfiguring %o", r);
	}), t.append("spawn.binary", () => r.binary), t.append("spawn.args", (s) => r.prefix ? [r.prefix, ...s] : s);
}
const Oe = {
	DISALLOWED_ABBREVIATED: {
		text: "disallowed abbreviated or ambiguous option",
		solution: "Unambiguous abbreviated options blocked with unsafe.allowAbbreviatedOptions setting: {message}"
	},
	UNKNOWN: {
		text: "~ unknown ~",
		solution: void 0
	}
};
function yo(t) {
	if (!t) return "UNKNOWN";
	for (const [e, { text: n }] of Object.entries(Oe)) if (t.startsWith(`fatal: ${n}`)) return e;
	return "UNKNOWN";
}
var wo = class extends A {
	constructor(e = "") {
		const n = yo(e);
		super(void 0, Oe[n].solution?.replace("{message}", e) ?? e), this.reason = n;
	}
};
function bo(t) {
	return !!(t.exitCode && t.stdErr.length);
}
function To(t) {
	return Buffer.concat([...t.stdOut, ...t.stdErr]);
}
function ko(t = !1, e = bo, n = To) {
	return (r, s) => !t && r || !e(s) ? r : n(s);
}
function _o(t, e) {
	return t === 128 && e.startsWith("fatal:") ? new wo(e) : new A(void 0, e);
}
function It(t) {
	return {
		type: "task.error",
		action(e, n) {
			const r = t(e.error, {
				stdErr: n.stdErr,
				stdOut: n.stdOut,
				exitCode: n.exitCode
			});
			return Buffer.isBuffer(r) ? { error: _o(n.exitCode, r.toString("utf-8")) } : { error: r };
		}
	};
}
const ot = $("", "plugin:input");
function vo(t) {
	return {
		type: "spawn.after",
		action(e, { commands: n, input: r, spawned: { stdin: s } }) {
			if (!s) return;
			const o = t?.([...n]) ?? r;
			if (!o) return ot("generated zero length content, not writing to stdin");
			ot("writing %s bytes to stdin", Qe(o)), s.on("error", (i) => {
				i.code !== "EPIPE" && ot("[ERROR] stdin error %o", i);
			}), s.end(o);
		}
	};
}
var Eo = class {
	constructor() {
		this.plugins = new Set(), this.events = new node_events.EventEmitter();
	}
	on(e, n) {
		this.events.on(e, n);
	}
	reconfigure(e, n) {
		this.events.emit(e, n);
	}
	append(e, n) {
		const r = O(this.plugins, {
			type: e,
			action: n
		});
		return () => this.plugins.delete(r);
	}
	add(e) {
		const n = [];
		return _(e).forEach((r) => {
			r && this.plugins.add(O(n, r));
		}), () => {
			n.forEach((r) => {
				this.plugins.delete(r);
			});
		};
	}
	exec(e, n, r) {
		let s = n;
		const o = Object.freeze(Object.create(r));
		for (const i of this.plugins) i.type === e && (s = i.action(s, o));
		return s;
	}
};
function So(t) {
	const e = "--progress", n = [
		"checkout",
		"clone",
		"fetch",
		"pull",
		"push"
	];
	return [{
		type: "spawn.args",
		action(o, i) {
			return n.includes(i.method) ? Ye(o, e) : o;
		}
	}, {
		type: "spawn.after",
		action(o, i) {
			i.commands.includes(e) && i.spawned.stderr?.on("data", (a) => {
				const c = /^([\s\S]+?):\s*(\d+)% \((\d+)\/(\d+)\)/.exec(a.toString("utf8"));
				c && t({
					method: i.method,
					stage: Ro(c[1]),
					progress: y(c[2]),
					processed: y(c[3]),
					total: y(c[4])
				});
			});
		}
	}];
}
function Ro(t) {
	return String(t.toLowerCase().split(" ", 1)) || "unknown";
}
function Oo(t) {
	const e = Xe(t, ["uid", "gid"]);
	return {
		type: "spawn.options",
		action(n) {
			return {
				...e,
				...n
			};
		}
	};
}
function Co() {
	return {
		type: "spawn.args",
		action(t) {
			const e = [];
			let n;
			function r$2(s) {
				(n = n || []).push(...s);
			}
			for (let s = 0; s < t.length; s++) {
				const o$1 = t[s];
				if (r(o$1)) {
					r$2(o(o$1));
					continue;
				}
				if (o$1 === "--") {
					r$2(t.slice(s + 1).flatMap((i) => r(i) && o(i) || i));
					break;
				}
				e.push(o$1);
			}
			if (n && Ao(t) && Ke$1(...t)) throw new x(void 0, "unsafe", `pathspec values starting with "-" can't be used with "git ${e.find((s) => !s.startsWith("-"))}", it passes the arguments after "--" to "git fetch" where they would be read as options`);
			return n ? [
				...e,
				"--",
				...n.map(String)
			] : e;
		}
	};
}
function Ao(t) {
	return t.some((e) => r(e) && o(e).some((n) => n.startsWith("-")));
}
function xo({ block: t, stdErr: e = !0, stdOut: n = !0 }) {
	if (t > 0) return {
		type: "spawn.after",
		action(r, s) {
			let o;
			function i() {
				o && clearTimeout(o), o = setTimeout(c, t);
			}
			function a() {
				s.spawned.stdout?.off("data", i), s.spawned.stderr?.off("data", i), s.spawned.off("exit", a), s.spawned.off("close", a), o && clearTimeout(o);
			}
			function c() {
				a(), s.kill(new x(void 0, "timeout", "block timeout reached"));
			}
			n && s.spawned.stdout?.on("data", i), e && s.spawned.stderr?.on("data", i), s.spawned.on("exit", a), s.spawned.on("close", a), i();
		}
	};
}
const Io = (t, e) => {
	const n = new Eo(), r = nn(t && (typeof t == "string" ? { baseDir: t } : t) || {}, e);
	if (!Ft(r.baseDir)) throw new ze(r, "Cannot use simple-git on a directory that does not exist");
	return Array.isArray(r.config) && n.add(uo(r.config)), n.add(oo({
		unsafe: r.unsafe,
		allowConfig: r.allowConfig,
		allowEnvironment: r.allowEnvironment,
		strict: r.strict === !0
	})), n.add(co(r.completion)), r.abort && n.add(eo(r.abort)), r.progress && n.add(So(r.progress)), r.timeout && n.add(xo(r.timeout)), r.spawnOptions && n.add(Oo(r.spawnOptions)), n.add(Co()), n.add(vo(r.input)), n.add(It(ko(!0))), r.errors && n.add(It(r.errors)), go(n, r.binary, r.unsafe?.allowUnsafeCustomBinary), n.add(ro(r.allowEnvironment ?? [], r.unsafe?.allowAbbreviatedOptions)), new f(r, n);
};
// src/repository/git/runGit.ts
const TRANSIENT = /returned error: (?:5\d\d|429)|HTTP (?:5\d\d|429)|Connection reset|Empty reply|early EOF|timed out|Failed to connect|Could not resolve|hung up unexpectedly/i;
async function tryGit(context, args, options = {}) {
	const env = {
		...context.env,
		...options.env
	};
	const config = Object.entries(options.config ?? {});
	let result;
	try {
		await Io({
			baseDir: context.root,
			allowEnvironment: Object.keys(env),
			allowConfig: Object.entries(env).flatMap(([name, key]) => /^GIT_CONFIG_KEY_/.test(name) ? key : []).concat(config.map(([key]) => key)),
			completion: {
				onClose: true,
				onExit: false
			},
			input: () => options.input,
			errors: (_, { exitCode, stdOut, stdErr }) => {
				result = {
					exitCode,
					stdout: Buffer.concat(stdOut.splice(0)),
					stderr: Buffer.concat(stdErr).toString()
				};
			}
		}).outputHandler((_, stdout) => {
			stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)));
			if (options.onOutput) stdout.on("data", options.onOutput);
		}).env(env).raw([...config.flatMap(([key, value]) => ["-c", `${key}=${value}`]), ...args]);
	} catch (error) {
		throw new OperationError(`could not run git ${args[0]}: ${errorMessage(error)}`);
	}
	if (!result) throw new OperationError(`git ${args[0]} gave no result`);
	return result;
}
async function tryGitOnline(context, args, options) {
	for (let tries = 1;; tries++) {
		const result = await tryGit(context, args, options);
		if (result.exitCode === 0 || tries === 3 || !TRANSIENT.test(result.stderr)) return result;
		await (0, node_timers_promises.setTimeout)(500 * 2 ** tries);
	}
}
function causeOf({ stderr, exitCode }) {
	const lines = stderr.split("\n").flatMap((line) => line.trim() || []);
	if (lines.length > 12) lines.splice(6, lines.length - 12, "…");
	return lines.join(" ") || `exit code ${exitCode}`;
}
function gitFailure(args, result) {
	return new OperationError(`git ${args[0]} failed: ${causeOf(result)}`);
}
async function runGit(context, args, options) {
	const result = await tryGit(context, args, options);
	if (result.exitCode !== 0) throw gitFailure(args, result);
	return result.stdout;
}
async function gitValue(context, args, options) {
	return (await runGit(context, args, options)).toString().trimEnd();
}
async function optionalGitValue(context, args) {
	const { exitCode, stdout } = await tryGit(context, args);
	return exitCode === 0 ? stdout.toString().trim() : void 0;
}
async function gitList(context, args) {
	return splitOnNul(await runGit(context, args));
}
function splitOnNul(output) {
	return output.toString().split("\0").slice(0, -1);
}
function pathspecs(paths) {
	return paths.includes("") ? [] : ["--", ...paths.map((path) => `:(literal)${path}`)];
}
async function tooOld(context, oldest) {
	return new OperationError(`Git ${(await gitValue(context, ["version"])).replace("git version ", "")} is too old. Install Git ${oldest} or later.`);
}
// src/repository/git/repository.ts
var OwnershipError = class extends OperationError {};
const NOT_INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|CONFIG_PARAMETERS|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS|TRACE\w*|CURL_VERBOSE)$/;
function gitEnvironment() {
	const env = {};
	for (const [name, value] of Object.entries(process.env)) if (value !== void 0 && !NOT_INHERITED.test(name)) env[name] = value;
	return {
		...env,
		LC_ALL: "C",
		GIT_TERMINAL_PROMPT: "0"
	};
}
async function findRepository(directory) {
	const env = gitEnvironment();
	const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE } = process.env;
	let repository = await discover({
		root: directory,
		env
	});
	if (GIT_DIR && !(repository && isSameFolder(repository.gitDir, GIT_DIR, repository.root))) {
		if (repository && !GIT_WORK_TREE) return repository;
		const location = {
			GIT_DIR: (0, node_path.resolve)(GIT_DIR),
			GIT_WORK_TREE: (0, node_path.resolve)(GIT_WORK_TREE ?? ".")
		};
		repository = await discover({
			root: directory,
			env: {
				...env,
				...location
			}
		});
	}
	return repository && GIT_INDEX_FILE ? withIndex(repository, (0, node_path.resolve)(repository.root, GIT_INDEX_FILE)) : repository;
}
async function findTrustedRepository(directory, trusted) {
	for (let top = directory; (0, node_path.join)(top, node_path.sep).startsWith((0, node_path.join)(trusted, node_path.sep)); top = (0, node_path.dirname)(top)) {
		const GIT_DIR = (0, node_path.join)(top, ".git");
		if ((0, node_fs.existsSync)(GIT_DIR)) return discover({
			root: top,
			env: {
				...gitEnvironment(),
				GIT_DIR,
				GIT_WORK_TREE: top
			}
		});
		if (top === trusted) break;
	}
}
function withIndex(repository, indexFile) {
	return {
		...repository,
		indexFile,
		env: {
			...repository.env,
			GIT_INDEX_FILE: indexFile
		}
	};
}
async function discover(context) {
	const args = [
		"rev-parse",
		"--show-object-format",
		"--absolute-git-dir",
		"--show-toplevel",
		"--revs-only",
		"HEAD",
		...[
			"--default",
			"REVERT_HEAD",
			"CHERRY_PICK_HEAD"
		]
	];
	const result = await tryGit(context, args);
	if (result.exitCode !== 0) {
		if (/not a git repository|spawn git ENOENT/.test(result.stderr)) return void 0;
		const failure = gitFailure(args, result);
		throw result.stderr.includes("safe.directory") ? new OwnershipError(failure.message) : failure;
	}
	const [hash, gitDir = "", root = "", head, picked] = result.stdout.toString().split("\n");
	if (hash?.startsWith("--")) throw await tooOld(context, "2.25");
	return {
		root: (0, node_path.resolve)(root),
		env: context.env,
		gitDir: (0, node_path.resolve)(gitDir),
		indexFile: (0, node_path.join)(gitDir, "index"),
		head: head || void 0,
		isPicking: Boolean(picked),
		hash: hash === "sha256" ? "sha256" : "sha1"
	};
}
function isSameFolder(known, named, root) {
	return [(0, node_path.resolve)(named), (0, node_path.resolve)(root, named)].some((path) => (0, node_fs.existsSync)(path) && (0, node_fs.realpathSync)(path) === (0, node_fs.realpathSync)(known));
}
async function resolveCommit(repository, revision) {
	const args = [
		"rev-parse",
		"--verify",
		`${revision}^{commit}`
	];
	const commit = revision.startsWith("-") ? void 0 : await optionalGitValue(repository, args);
	if (commit === void 0) throw new UsageError(`${revision} is not a commit in this repository.`);
	return commit;
}
// src/repository/snapshot/workspace.ts
var Workspace = class {
	directory;
	repository;
	paths;
	root;
	#prefix;
	constructor(directory, repository, paths = node_path.default) {
		this.directory = directory;
		this.repository = repository;
		this.paths = paths;
		this.root = repository?.root ?? directory;
		const folder = this.root === directory ? "" : relativePath(this.root, directory, paths);
		this.#prefix = folder && `${folder}/`;
	}
	toRoot(projectPath) {
		if (isPlain(projectPath)) return this.#prefix + projectPath;
		return relativePath(this.root, this.paths.resolve(this.directory, projectPath), this.paths);
	}
	toProject(rootPath) {
		if (isPlain(rootPath) && rootPath.startsWith(this.#prefix)) return rootPath.slice(this.#prefix.length);
		return this.between("", this.paths.resolve(this.root, rootPath));
	}
	between(folder, path) {
		const [top] = folder.split("/");
		if (top && isPlain(folder) && isPlain(path) && !`${path}/`.startsWith(`${top}/`)) return folder.replace(/[^/]+/g, "..").concat("/", path);
		const { directory, paths } = this;
		return relativePath(paths.resolve(directory, folder), paths.resolve(directory, path), paths);
	}
	requireRepository(feature) {
		if (this.repository) return this.repository;
		throw new UsageError(`${feature} needs Git and a repository, and ${this.directory} is not in one.`);
	}
};
function relativePath(from, to, paths = node_path.default) {
	return paths.relative(from, to).replaceAll(paths.sep, "/");
}
async function openWorkspace(directory) {
	if (!(0, node_fs.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${directory} is not a folder.`);
	const real = node_fs.realpathSync.native(directory);
	return new Workspace(real, await findRepository(real));
}
// src/repository/git/gitFolder.ts
function readState({ gitDir }, name) {
	const file = (0, node_path.join)(gitDir, name);
	return (0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file, "utf8").trim() : void 0;
}
function commonFolder(repository) {
	return (0, node_path.resolve)(repository.gitDir, readState(repository, "commondir") ?? ".");
}
function readShared(repository, name) {
	return readState({ gitDir: commonFolder(repository) }, name) ?? "";
}
function cacheFolder({ gitDir }) {
	return (0, node_path.join)(gitDir, "docstrata", "cache");
}
function isRebasing({ gitDir }) {
	return ["rebase-merge", "rebase-apply"].some((name) => (0, node_fs.existsSync)((0, node_path.join)(gitDir, name)));
}
function indexIdentity({ indexFile }) {
	const stats = (0, node_fs.statSync)(indexFile, {
		bigint: true,
		throwIfNoEntry: false
	});
	return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}
// src/base/text/oncePer.ts
function oncePer(compute) {
	const known = new WeakMap();
	return (key) => cached(known, key, () => compute(key));
}
// src/base/text/wording.ts
function count$1(number, noun) {
	return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${number === 1 ? "" : "s"}`;
}
function listInWords(items, most = 10) {
	const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
	return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
function capitalize(text) {
	return text.charAt(0).toUpperCase() + text.slice(1);
}
function printable(text) {
	return text.replace(/[^\P{Cc}\t]/gu, (character) => character === "\n" ? "\\n" : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
function formatChain(paths) {
	return (paths.length > 12 ? [
		...paths.slice(0, 5),
		"...",
		...paths.slice(-5)
	] : paths).join(" -> ");
}
// src/repository/git/partialClone.ts
function isPartialClone(repository) {
	return /^\s*(?:promisor|partialclone)\b/im.test(readShared(repository, "config"));
}
const presentObjects = oncePer(({ head }) => new Set(head ? [head] : []));
async function missingObjects(repository, type, ids) {
	if (type === "blob" && (ids.length === 0 || !isPartialClone(repository))) return [];
	const present = presentObjects(repository);
	const unknown = [...new Set(ids)].filter((id) => !present.has(id));
	if (unknown.length === 0) return [];
	const found = await gitValue(repository, [
		"rev-list",
		type === "blob" ? "--objects" : "--no-walk",
		"--missing=allow-any",
		"--ignore-missing",
		"--stdin"
	], { input: `${unknown.join("\n")}\n` });
	for (const id of found.split(/\s+/)) present.add(id);
	return unknown.filter((id) => !present.has(id));
}
async function fetchBlobs(repository, ids) {
	const missing = await missingObjects(repository, "blob", ids);
	if (missing.length === 0) return;
	let cause = "it has no remote to fetch from";
	for (const remote of await promisorRemotes(repository)) {
		const config = { "fetch.negotiationAlgorithm": "noop" };
		const result = await tryGitOnline(repository, [
			"fetch",
			"--quiet",
			...[
				"--no-tags",
				"--no-write-fetch-head",
				"--no-recurse-submodules",
				"--no-auto-gc"
			],
			"--filter=blob:none",
			"--stdin",
			remote
		], {
			input: `${missing.join("\n")}\n`,
			config
		});
		if (result.exitCode === 0) {
			for (const id of missing) presentObjects(repository).add(id);
			return;
		}
		cause = `git fetch failed: ${causeOf(result).replace(/\.$/, "")}`;
	}
	throw new OperationError(`this partial clone lacks ${count$1(missing.length, "file")} that the documentation depends on, and ${cause}. Try again when the remote can be reached. Until then, git commit --no-verify commits without the pages, and the next commit brings them up to date.`);
}
async function promisorRemotes(repository) {
	const found = (await optionalGitValue(repository, [
		"config",
		"--get-regexp",
		String.raw`^remote\..*\.promisor$|^extensions\.partialclone$`
	]) ?? "").matchAll(/^remote\.(.+)\.promisor(?! false)|^extensions\.partialclone (.+)/gm);
	return new Set([...found].map(([, marked, named]) => marked ?? named ?? ""));
}
// src/repository/git/blobReader.ts
const IDLE_MS = 2e3;
const readers = new Map();
async function readBlobs(repository, ids) {
	if (ids.length === 0) return [];
	await fetchBlobs(repository, ids);
	return openBlobReader(repository).read(ids);
}
function openBlobReader(repository) {
	return readers.get(repository) ?? new BlobReader(repository);
}
async function stopBlobReaders() {
	await Promise.all([...readers.values()].map((reader) => reader.stop()));
}
var BlobReader = class {
	repository;
	#git;
	#ended;
	#waiting = [];
	#idle = setTimeout(() => this.stop(), IDLE_MS).unref();
	constructor(repository) {
		this.repository = repository;
		const { root: cwd, env } = repository;
		const args = ["cat-file", "--batch=%(objectsize)"];
		this.#git = (0, node_child_process.spawn)("git", args, {
			cwd,
			env,
			windowsHide: true
		});
		readers.set(repository, this);
		this.#keepNodeAlive(false);
		process.off("beforeExit", stopBlobReaders).once("beforeExit", stopBlobReaders);
		let stderr = "";
		this.#git.stdout.on("data", splitAnswers(this.#answer));
		this.#git.stderr.on("data", (chunk) => stderr += chunk);
		this.#git.on("error", ({ message }) => stderr += message);
		this.#git.stdin.on("error", () => {});
		this.#ended = new Promise((resolve) => {
			this.#git.on("close", (code) => {
				const failure = gitFailure(args, {
					exitCode: code ?? -1,
					stdout: Buffer.alloc(0),
					stderr
				});
				for (const { reject } of this.#waiting.splice(0)) reject(failure);
				resolve();
				this.stop();
			});
		});
	}
	read(ids) {
		this.#keepNodeAlive(true);
		this.#git.stdin.write(`${ids.join("\n")}\n`);
		return Promise.all(ids.map((id) => new Promise((resolve, reject) => this.#waiting.push({
			id,
			resolve,
			reject
		}))));
	}
	stop() {
		if (readers.get(this.repository) === this) readers.delete(this.repository);
		this.#keepNodeAlive(true);
		this.#git.stdin.end();
		return this.#ended;
	}
	#answer = (blob) => {
		const asked = this.#waiting.shift();
		if (blob) asked?.resolve(blob);
		else asked?.reject(new OperationError(`Git object ${asked.id} is missing. Run git fsck.`));
		if (this.#waiting.length > 0 || this.#git.stdin.writableEnded) return;
		this.#keepNodeAlive(false);
		this.#idle.refresh();
	};
	#keepNodeAlive(keep) {
		for (const handle of [
			this.#git,
			this.#git.stdout,
			this.#git.stderr
		]) if (keep) handle.ref();
		else handle.unref();
	}
};
function splitAnswers(onAnswer) {
	let line = "";
	let content;
	let filled = 0;
	return (chunk) => {
		for (let at = 0; at < chunk.length;) if (content) {
			const copied = chunk.copy(content, filled, at);
			at += copied;
			filled += copied;
			if (filled < content.length) return;
			onAnswer(content.subarray(0, -1));
			content = void 0;
		} else {
			const end = chunk.indexOf("\n", at) + 1 || chunk.length;
			line += chunk.toString("latin1", at, end);
			at = end;
			if (!line.endsWith("\n")) return;
			if (/^\d+\n$/.test(line)) content = Buffer.allocUnsafe(Number(line) + 1);
			else onAnswer(void 0);
			[line, filled] = ["", 0];
		}
	};
}
// src/repository/git/changes.ts
const OPTIONS = [
	"-z",
	"--raw",
	"--no-abbrev",
	"--no-renames"
];
const asked = new WeakMap();
function changesSince(repository, commit, target) {
	if (target !== "index" && target.commit === commit) return Promise.resolve(new Map());
	const answers = cached(asked, repository, () => new Map());
	const key = `${commit} ${target === "index" ? target : target.commit}`;
	const options = [...OPTIONS, "--ignore-submodules=none"];
	const args = target === "index" ? [
		"diff-index",
		"--cached",
		"--ita-invisible-in-index",
		...options,
		commit,
		"--"
	] : [
		"diff-tree",
		"-r",
		...options,
		commit,
		target.commit,
		"--"
	];
	return cached(answers, key, () => diff(repository, args));
}
async function diff(repository, args) {
	const { exitCode, stdout } = await tryGit(repository, args);
	if (exitCode !== 0) return void 0;
	const fields = splitOnNul(stdout);
	const changes = new Map();
	for (let index = 0; index < fields.length; index += 2) {
		const [, mode, , id, status] = (fields[index] ?? "").split(" ");
		changes.set(fields[index + 1] ?? "", status === "U" ? "unmerged" : `${mode} ${id}`);
	}
	return changes;
}
function changesOnDisk(repository, commit) {
	return diff(repository, [
		"diff-index",
		...OPTIONS,
		"--ignore-submodules=all",
		commit,
		"--"
	]);
}
function convertedFiles(repository) {
	return gitList(repository, [
		"ls-files",
		"-z",
		"--",
		":(exclude,attr:!filter !ident !working-tree-encoding)"
	]);
}
// src/base/text/escapeRegExp.ts
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
// src/repository/git/objects.ts
const EMPTY_BLOB = {
	sha1: "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
	sha256: "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"
};
const EMPTY_TREE = {
	sha1: "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
	sha256: "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
};
function blobId({ hash }, text) {
	const { createHash } = process.getBuiltinModule("node:crypto");
	return createHash(hash).update(`blob ${Buffer.byteLength(text)}\0`).update(text).digest("hex");
}
// src/base/text/checksum.ts
function checksum(content) {
	return (0, node_zlib.crc32)(content).toString(16).padStart(8, "0");
}
// src/engine/output/disk/temporaries.ts
const TEMPORARY = /^\..*\.docstrata-(\d+)\.tmp$/;
const STARTED = Date.now().toString(36);
let count = 0;
function temporaryIn(folder) {
	return (0, node_path.join)(folder, `.${STARTED}.docstrata-${process.pid}.tmp`, ".git", `${count++}.tmp`);
}
function keepAs(backup, file) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(backup), { recursive: true });
	if (process.platform !== "win32") try {
		(0, node_fs.linkSync)(file, backup);
		return;
	} catch {}
	(0, node_fs.copyFileSync)(file, backup, node_fs.constants.COPYFILE_EXCL);
}
function discard(temporaries) {
	for (const temporary of temporaries) ignoringErrors(() => (0, node_fs.unlinkSync)(temporary));
	for (const folder of new Set(temporaries.map((temporary) => (0, node_path.dirname)(temporary)))) {
		ignoringErrors(() => (0, node_fs.rmdirSync)(folder));
		ignoringErrors(() => (0, node_fs.rmdirSync)((0, node_path.dirname)(folder)));
	}
}
function sweep(folder) {
	if (!(0, node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return;
	for (const name of (0, node_fs.readdirSync)(folder)) {
		const pid = TEMPORARY.exec(name)?.[1];
		if (pid !== void 0 && !isRunning(Number(pid))) ignoringErrors(() => (0, node_fs.rmSync)((0, node_path.join)(folder, name), { recursive: true }));
	}
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return errorCode(error) === "EPERM";
	}
}
// src/engine/output/disk/whenFree.ts
const WAITS_MS = [
	10,
	20,
	40,
	80,
	150,
	300,
	400
];
const HELD = [
	"EBUSY",
	"EPERM",
	...process.platform === "win32" ? ["EACCES"] : []
];
function whenFree(renameOrRemove) {
	for (let tries = 0;; tries++) try {
		renameOrRemove();
		return;
	} catch (error) {
		if (!HELD.includes(errorCode(error) ?? "")) throw error;
		const wait = WAITS_MS[tries];
		if (wait === void 0) throw new Error("another program has it open, or it is read-only. Close it there and try again", { cause: error });
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
	}
}
// src/engine/output/disk/writeAtomically.ts
const CAUSES = {
	EACCES: "its folder is not writable",
	EPERM: "its folder is not writable",
	EBUSY: "another program has it open",
	EROFS: "the file system is read-only",
	ENOSPC: "the disk is full",
	EDQUOT: "the disk quota is used up"
};
function cannotWrite(shown, error) {
	return new OperationError(`cannot write ${shown}: ${CAUSES[errorCode(error) ?? ""] ?? errorMessage(error)}.`);
}
function writeAtomically(file, content) {
	const temporary = temporaryIn((0, node_path.dirname)(file));
	try {
		writeSuccessor(temporary, file, content);
		whenFree(() => (0, node_fs.renameSync)(temporary, file));
	} catch (error) {
		throw cannotWrite(file, error);
	} finally {
		discard([temporary]);
	}
}
function writeSuccessor(temporary, file, content, executable = false) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(temporary), { recursive: true });
	(0, node_fs.writeFileSync)(temporary, content, {
		flag: "wx",
		mode: executable ? 511 : 438
	});
	const existing = (0, node_fs.statSync)(file, { throwIfNoEntry: false });
	if (existing) (0, node_fs.chmodSync)(temporary, existing.mode);
}
// src/engine/cache/cacheFile.ts
const MOST_BYTES = 0x8000000;
const MOST_FILES = 200;
var CacheFile = class {
	#folder;
	#file;
	#key;
	constructor(repository, name, key) {
		this.#folder = cacheFolder(repository);
		this.#file = (0, node_path.join)(this.#folder, checksum(name));
		this.#key = JSON.stringify([
			"a94495c2726d1fc2",
			name,
			key
		]);
	}
	read() {
		try {
			const bytes = (0, node_fs.readFileSync)(this.#file);
			const start = bytes.indexOf("\n") + 1;
			const json = bytes.subarray(start);
			return bytes.toString("utf8", 0, start) === this.#header(json) ? JSON.parse(String(json)) : void 0;
		} catch {
			return;
		}
	}
	write(value) {
		try {
			const json = Buffer.from(JSON.stringify(value));
			writeAtomically(this.#file, Buffer.concat([Buffer.from(this.#header(json)), json]));
			this.#prune();
		} catch {}
	}
	#header(json) {
		return `${checksum(json)} ${this.#key}\n`;
	}
	#prune() {
		const files = (0, node_fs.readdirSync)(this.#folder).map((name) => ({
			path: (0, node_path.join)(this.#folder, name),
			stats: (0, node_fs.statSync)((0, node_path.join)(this.#folder, name))
		}));
		let total = 0;
		for (const [index, { path, stats }] of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs).entries()) if (index < MOST_FILES && total + stats.size <= MOST_BYTES) total += stats.size;
		else (0, node_fs.rmSync)(path, {
			force: true,
			recursive: true
		});
	}
};
// src/engine/config/hookFlags.ts
function fileOf(repository) {
	return (0, node_path.join)(commonFolder(repository), "docstrata", "hook-flags.json");
}
function hookCalls(repository) {
	return ignoringErrors(() => [...JSON.parse((0, node_fs.readFileSync)(fileOf(repository), "utf8"))]) ?? [];
}
function isSameProject(a, b) {
	return a.folder === b.folder && a.overrides.config === b.overrides.config;
}
function noteHookCall(repository, folder, flags) {
	const { sources, out, dialects, order, config, plugins } = flags;
	const call = {
		folder,
		overrides: {
			sources,
			out,
			dialects,
			order,
			config,
			plugins
		}
	};
	const earlier = hookCalls(repository);
	const own = Object.values(call.overrides).some((value) => value !== void 0) ? [call] : [];
	if (JSON.stringify(earlier.filter((each) => isSameProject(each, call))) === JSON.stringify(own)) return;
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(fileOf(repository)), { recursive: true });
		const others = earlier.filter((each) => !isSameProject(each, call));
		(0, node_fs.writeFileSync)(fileOf(repository), JSON.stringify([...own, ...others]));
	} catch {}
}
// src/repository/git/branches.ts
async function currentBranch(repository) {
	const ref = await optionalGitValue(repository, ["symbolic-ref", "HEAD"]) ?? readState(repository, "rebase-merge/head-name") ?? readState(repository, "rebase-apply/head-name");
	return ref && branchOf(ref);
}
async function branchesAt(repository, revision) {
	const named = revision === "HEAD" ? await currentBranch(repository) : branchOf(await optionalGitValue(repository, [
		"rev-parse",
		"--symbolic-full-name",
		revision
	]) ?? "");
	if (named) return [named];
	return (await optionalGitValue(repository, [
		"for-each-ref",
		"--format=%(refname)",
		`--points-at=${revision}^{commit}`
	]) ?? "").split("\n").flatMap((ref) => branchOf(ref) ?? []);
}
async function defaultBranch(repository) {
	const candidates = ["refs/remotes/origin", "refs/heads"].flatMap((place) => [`${place}/main`, `${place}/master`]);
	const listed = (await optionalGitValue(repository, [
		"for-each-ref",
		"--format=%(refname) %(symref)",
		"refs/remotes/origin/HEAD",
		...candidates
	]) ?? "").split("\n");
	const targets = new Map(listed.map((line) => line.split(" ")));
	const named = branchOf(targets.get("refs/remotes/origin/HEAD") ?? "");
	if (named) return {
		name: named,
		guessed: false
	};
	return {
		name: branchOf(candidates.find((ref) => targets.has(ref)) ?? "") ?? await currentBranch(repository) ?? "main",
		guessed: true
	};
}
async function baseBehindHead(repository) {
	const { name } = await defaultBranch(repository);
	const bases = [...name === await currentBranch(repository) ? [] : [{
		revision: name,
		ref: `refs/heads/${name}`
	}], {
		revision: `origin/${name}`,
		ref: `refs/remotes/origin/${name}`
	}];
	let nearest;
	for (const { revision, ref } of bases) {
		const ahead = await optionalGitValue(repository, [
			"rev-list",
			"--count",
			`${ref}..HEAD`,
			"--"
		]);
		if (ahead && Number(ahead) < (nearest?.ahead ?? 1e400)) nearest = {
			revision,
			ahead: Number(ahead)
		};
	}
	return nearest?.ahead ? nearest.revision : void 0;
}
function branchOf(ref) {
	return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1];
}
// src/jobs/init/steps/step.ts
function readRaw(path) {
	return (0, node_fs.existsSync)(path) ? (0, node_fs.readFileSync)(path, "latin1") : void 0;
}
function toRaw(text) {
	return Buffer.from(text).toString("latin1");
}
function fromRaw(raw) {
	return Buffer.from(raw, "latin1").toString();
}
function rawLines(raw) {
	return raw.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function withLines(raw, lines) {
	const end = raw.includes("\r\n") ? "\r\n" : "\n";
	const gap = raw === "" || raw.endsWith("\n") ? "" : end;
	return Buffer.from(raw + gap + lines.map((line) => toRaw(line) + end).join(""), "latin1");
}
// src/jobs/init/steps/launcherSteps.ts
const LAUNCHER = {
	key: "docstrata.cli",
	purpose: "where this clone finds docstrata"
};
const PNP_LAUNCHER = "docstrata-pnp.cjs";
function launcherSteps(repository, current) {
	const remember = (value) => value === current ? [] : [{
		action: "configure",
		...LAUNCHER,
		value
	}];
	const cli = process.argv[1] ?? "";
	const loader = process.versions.pnp && findLoader(cli);
	const path = (0, node_path.join)(commonFolder(repository), PNP_LAUNCHER);
	if (!loader) {
		const hasLeftPnp = current === path && !leadsOutside(relativePath(repository.root, cli));
		return (0, node_fs.existsSync)(current) && !hasLeftPnp ? [] : remember((0, node_fs.realpathSync)(cli));
	}
	const fromTop = relativePath(repository.root, loader);
	if (leadsOutside(fromTop)) return [];
	const text = launcher([fromTop, loader]);
	const write = {
		action: "write",
		path,
		content: Buffer.from(text),
		purpose: "starts Yarn's docstrata"
	};
	return [...readRaw(path) === toRaw(text) ? [] : [write], ...remember(path)];
}
function findLoader(cli) {
	return ignoringErrors(() => (0, node_module.createRequire)(cli).resolve("pnpapi"));
}
function launcher(loaders) {
	return `// Written by docstrata, for its hooks and merge driver.
const { existsSync } = require('node:fs');
const { resolve } = require('node:path');

function find() {
  const pnp = require(resolve(${JSON.stringify(loaders)}.find((path) => existsSync(path))));
  pnp.setup();
  const { packageLocation } = pnp
    .getDependencyTreeRoots()
    .map((workspace) => pnp.getPackageInformation(workspace))
    .find(({ packageDependencies }) => packageDependencies.get('docstrata'));
  return require.resolve(resolve(pnp.resolveToUnqualified('docstrata', packageLocation), 'dist/cli.js'));
}

try {
  process.argv[1] = find();
} catch {
  if (process.argv.includes('--after')) process.exit(0);
  if (process.argv[2] !== 'merge-driver') console.error('docstrata: not installed here. Run yarn install.');
  process.exit(1);
}
require(process.argv[1]);
`;
}
// src/jobs/init/mergeDriver.ts
const MERGE_ATTRIBUTE = "merge=docstrata";
const DRIVER = [
	"merge_pages() { c=node_modules/docstrata/dist/cli.js; test -f $c || c=$(git config docstrata.cli)",
	"test -f \"$c\" && command -v node >/dev/null && node \"$c\" merge-driver \"$@\" && return",
	"test \"$6\" != %%S || set -- \"$1\" \"$2\" \"$3\" \"$4\" \"$5\" base ours theirs",
	"git merge-file --marker-size=\"$5\" -L \"$7\" -L \"$6\" -L \"$8\" \"$2\" \"$1\" \"$3\" || return 1; }",
	"merge_pages %O %A %B %P %L %S %X %Y"
].join("; ");
const DRIVER_SETTINGS = [{
	key: "merge.docstrata.driver",
	value: DRIVER,
	purpose: "merges pages by building them"
}, {
	key: "merge.docstrata.recursive",
	value: "text",
	purpose: "leaves the merging of two ancestors to Git"
}];
function settingsOf(repository) {
	const parts = fromRaw(readRaw((0, node_path.join)(commonFolder(repository), "config")) ?? "").split(/^\[/m);
	return (key) => {
		const section = key.replace(/\.\w+$/, "").replace(/\.(.*)/, " \"$1\"");
		return new RegExp(`^[ \\t]*${key.replace(/.*\./, "")} *= *"?(.*?)(?<!\\\\)"?$`, "m").exec(parts.findLast((part) => part.startsWith(`${section}]`)) ?? "")?.[1]?.replace(/\\(.)/g, "$1");
	};
}
function isUsersOwn(driver) {
	return driver?.startsWith("merge_pages()") === false;
}
function driverSteps(repository) {
	const read = settingsOf(repository);
	const driver = read("merge.docstrata.driver");
	const settings = driver === DRIVER || isUsersOwn(driver) ? [] : DRIVER_SETTINGS;
	return [...launcherSteps(repository, read(LAUNCHER.key) ?? ""), ...settings.map((setting) => ({
		action: "configure",
		...setting
	}))];
}
function undoDriverSteps(repository) {
	const read = settingsOf(repository);
	const staysOwn = isUsersOwn(read("merge.docstrata.driver"));
	const unset = [...staysOwn ? [] : DRIVER_SETTINGS.toReversed(), LAUNCHER].filter(({ key }) => read(key) !== void 0).map(({ key }) => ({
		action: "configure",
		key,
		value: void 0,
		purpose: "init set it"
	}));
	return staysOwn ? [...unset, {
		action: "keep",
		purpose: "git config merge.docstrata, which you set"
	}] : unset;
}
function wantsDriver({ directory, root }) {
	return [directory, root].some((folder) => readRaw((0, node_path.join)(folder, ".gitattributes"))?.includes(MERGE_ATTRIBUTE));
}
// src/jobs/init/adoptDriver.ts
async function adoptDriver(workspace) {
	const { repository } = workspace;
	if (!repository || !wantsDriver(workspace)) return;
	try {
		for (const step of driverSteps(repository)) await (await Promise.resolve().then(() => require("./applyStep.js")).then((n) => n.applyStep_exports)).applyStep(step, repository);
	} catch (error) {
		if (!(error instanceof OperationError)) throw error;
	}
}
// src/engine/cache/verifiedIndex.ts
const MOST_CHANGES = 500;
const MOST_NEW_CHANGES = 100;
var VerifiedIndex = class {
	#repository;
	#file;
	#identity;
	constructor(repository, flags) {
		this.#repository = repository;
		this.#file = new CacheFile(repository, `verified ${JSON.stringify(flags)}`, "");
		this.#identity = indexIdentity(repository);
	}
	async stillHolds() {
		const verified = this.#file.read();
		const now = verified && await changesSince(this.#repository, verified.commit, "index");
		if (!verified || !now || now.size > MOST_CHANGES) return false;
		if (verified.onlyOn !== void 0 && verified.onlyOn !== (await currentBranch(this.#repository) ?? "")) return false;
		const then = new Map(verified.changes);
		if ([...then.keys()].some((path) => !now.has(path))) return false;
		const fresh = [...now].filter(([path, state]) => then.get(path) !== state);
		if (fresh.length === 0) return true;
		if (fresh.length > MOST_NEW_CHANGES || !await this.#areHarmless(new Map(fresh), verified)) return false;
		this.#file.write({
			...verified,
			changes: [...now]
		});
		return true;
	}
	isUndisturbed() {
		return this.#identity === indexIdentity(this.#repository);
	}
	record(verified) {
		this.#file.write(verified);
	}
	async #areHarmless(changes, { inputs, folders, endings, out, markers, pageMarkers, mayDelete }) {
		const files = [];
		for (const [path, state] of changes) {
			if (isWithin(path, out) || isWithin(out, path) && /\.md$|docstrata-images/i.test(path) || /\.(?:git|doc)ignore$/.test(path) || inputs.includes(path) || folders.includes(parentOf(path)) || endings.some((ending) => `/${path}`.endsWith(ending))) return false;
			if (state.startsWith("100")) files.push({
				id: state.slice(7),
				isPage: isMarkdown(path)
			});
			else if (!state.startsWith("000") || !mayDelete) return false;
		}
		const ids = files.map(({ id }) => id);
		if ((await missingObjects(this.#repository, "blob", ids)).length > 0) return false;
		const anyOf = (words) => new RegExp(words.map(escapeRegExp).join("|"), "i");
		const [inCode, inPage] = [anyOf(markers), anyOf([...markers, ...pageMarkers])];
		return (await readBlobs(this.#repository, ids)).every((blob, index) => blob.length < 2 ** 26 && !(files[index]?.isPage ? inPage : inCode).test(blob.toString("latin1").replaceAll("\0", "")));
	}
};
// src/repository/git/merging/runningMerge.ts
const MOST_COMMITS = 2e3;
const BLOB_IDS = [
	"--raw",
	"--no-abbrev",
	"--no-renames"
];
async function isMergingIntoIndex(repository, path, ours) {
	if (!(0, node_fs.existsSync)(`${repository.indexFile}.lock`)) return false;
	const isStaged = async (paths) => (await runGit(repository, [
		"ls-files",
		"--stage",
		...paths
	])).includes(` ${ours} `);
	return await isStaged(pathspecs([path])) || isStaged([]);
}
async function findRunningMerge(repository, clues) {
	for (const theirs of [...mergedHeads(), ...idsIn(readState(repository, "MERGE_HEAD"))]) {
		const [, blobs] = await blobChanges(repository, "HEAD", theirs);
		if (blobs.includes(clues.theirs)) return {
			theirs,
			base: void 0,
			blobs,
			isStash: false
		};
	}
	return await firstThatFits(repository, [
		readState(repository, "rebase-merge/done")?.split("\n").at(-1),
		readState(repository, "rebase-apply/original-commit"),
		readState(repository, "sequencer/todo"),
		clues.label
	].flatMap((hint) => idsIn(hint).slice(0, 1)), clues) ?? firstThatFits(repository, await commitsBetweenBlobs(repository, clues), clues);
}
function mergedHeads() {
	return Object.keys(process.env).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/.exec(name)?.[1] ?? []);
}
function idsIn(text = "") {
	return text.match(/\b[0-9a-f]{4,64}\b/g) ?? [];
}
async function firstThatFits(repository, commits, clues) {
	for (const name of commits) {
		const [commit, ...parents] = (await optionalGitValue(repository, [
			"rev-list",
			"--parents",
			"-1",
			name,
			"--"
		]))?.split(" ") ?? [];
		if (!commit) continue;
		for (const parent of parents.length > 0 ? parents : [EMPTY_TREE[repository.hash]]) {
			const [before, after] = await blobChanges(repository, parent, commit);
			const fits = (from, to) => to.includes(clues.theirs) && (clues.base === void 0 || from.includes(clues.base));
			if (fits(after, before)) return {
				base: commit,
				theirs: parent,
				blobs: before,
				isStash: false
			};
			if (!fits(before, after)) continue;
			return {
				base: parent,
				theirs: commit,
				blobs: after,
				isStash: idsIn(await optionalGitValue(repository, [
					"rev-list",
					"--walk-reflogs",
					"refs/stash",
					"--"
				])).includes(commit)
			};
		}
	}
}
async function commitsBetweenBlobs(repository, { path, base, theirs }) {
	const tips = [
		"--all",
		"--reflog",
		...["rebase-merge/autostash", "rebase-apply/autostash"].flatMap((name) => idsIn(readState(repository, name))),
		"--ignore-missing",
		"MERGE_AUTOSTASH"
	];
	const walk = [
		"--full-history",
		"--no-follow",
		`--max-count=${MOST_COMMITS}`
	];
	const shown = [
		...BLOB_IDS,
		"--diff-merges=first-parent",
		"--root",
		"--no-show-signature",
		"--format=%x00%H"
	];
	const log = await optionalGitValue(repository, [
		"log",
		...tips,
		...walk,
		...shown,
		...pathspecs([path])
	]);
	const from = base ?? "0".repeat(theirs.length);
	const records = (log ?? "").split("\0");
	return [` ${from} ${theirs} `, ` ${theirs} ${from} `].flatMap((change) => records.flatMap((record) => record.includes(change) ? record.slice(0, theirs.length) : []));
}
async function blobChanges(repository, from, to) {
	const changes = [...(await optionalGitValue(repository, [
		"diff-tree",
		"-r",
		...BLOB_IDS,
		from,
		to,
		"--"
	]) ?? "").matchAll(/^:\d+ \d+ (\w+) (\w+)/gm)];
	return [changes.map(([, before = ""]) => before), changes.map(([, , after = ""]) => after)];
}
// src/cli/hookCommand.ts
var hookCommand_exports = require_rolldown_runtime.__exportAll({ hookCommand: () => hookCommand });
async function hookCommand(given) {
	const directory = (0, node_path.resolve)(given.cwd ?? ".");
	const here = (0, node_fs.existsSync)(directory) ? void 0 : await openWorkspace((0, node_path.resolve)("."));
	if (here?.repository && await isIdle(here.repository, relativePath(here.root, directory), given)) return 0;
	const workspace = await openWorkspace(directory);
	const repository = workspace.requireRepository("docstrata hook");
	const folder = workspace.toRoot(".");
	await adoptDriver(workspace);
	if (!given.after) noteHookCall(repository, folder, given);
	else if (!mayStage(repository, given.after)) return 0;
	const call = given.after && hookCalls(repository).find((each) => isSameProject(each, {
		folder,
		overrides: given
	}));
	const options = {
		...given,
		...call?.overrides
	};
	const exitCode = await updatePages(workspace, repository, options);
	if (given.after ? given.after !== "merge" : exitCode === 0 && isLastPickByHand(repository)) {
		const { pickedCommits, rebasedCommits } = await Promise.resolve().then(() => require("./replayed.js"));
		const commits = await (given.after === "rebase" ? rebasedCommits : pickedCommits)(repository);
		if (commits.length > (given.after ? 1 : 0)) await (await Promise.resolve().then(() => require("./reportStaleCommits.js"))).reportStaleCommits(workspace, commits, options);
	}
	return exitCode;
}
async function updatePages(workspace, repository, options) {
	const folder = workspace.toRoot(".");
	const { sources, out, dialects, order, strict, config } = options;
	const verified = options.cache === false || options.plugins?.length ? void 0 : new VerifiedIndex(repository, [
		folder,
		sources,
		out,
		dialects,
		order,
		strict,
		config
	]);
	if (await verified?.stillHolds()) return 0;
	const index = (await Promise.resolve().then(() => require("./project.js")).then((n) => n.storedSnapshot_exports)).indexSnapshot(repository);
	await startListing(index);
	if (await isIdle(repository, folder, options, index)) return 0;
	return (await Promise.resolve().then(() => require("./engine.js")).then((n) => n.runHook_exports)).runHook(workspace, index, options, verified);
}
async function isIdle(repository, folder, options, index) {
	const { commitSnapshot, indexSnapshot } = await Promise.resolve().then(() => require("./project.js")).then((n) => n.storedSnapshot_exports);
	const { UnmergedError } = await Promise.resolve().then(() => require("./project.js")).then((n) => n.unmerged_exports);
	const { isOutOfUse } = await Promise.resolve().then(() => require("./outOfUse.js")).then((n) => n.outOfUse_exports);
	const call = {
		folder,
		overrides: options
	};
	try {
		return await isOutOfUse(repository, call, index ?? indexSnapshot(repository), options.after && "HEAD");
	} catch (error) {
		if (!(error instanceof UnmergedError)) throw error;
		return isOutOfUse(repository, call, commitSnapshot(repository, "HEAD"));
	}
}
function hasMorePicks(repository) {
	return readState(repository, "sequencer/todo")?.includes("\n") ?? false;
}
function isLastPickByHand(repository) {
	return repository.isPicking && !isRebasing(repository) && !hasMorePicks(repository);
}
function mayStage(repository, after) {
	if (after === "rebase") return true;
	if (isRebasing(repository)) return false;
	if (after === "pick") return !hasMorePicks(repository);
	return mergedHeads().length > 0 && !mergedHeads().includes(repository.head ?? "");
}
Object.defineProperty(exports, "CacheFile", {
	enumerable: true,
	get: function() {
		return CacheFile;
	}
});
Object.defineProperty(exports, "EMPTY_BLOB", {
	enumerable: true,
	get: function() {
		return EMPTY_BLOB;
	}
});
Object.defineProperty(exports, "EMPTY_TREE", {
	enumerable: true,
	get: function() {
		return EMPTY_TREE;
	}
});
Object.defineProperty(exports, "MARKDOWN_EXTENSIONS", {
	enumerable: true,
	get: function() {
		return MARKDOWN_EXTENSIONS;
	}
});
Object.defineProperty(exports, "MERGE_ATTRIBUTE", {
	enumerable: true,
	get: function() {
		return MERGE_ATTRIBUTE;
	}
});
Object.defineProperty(exports, "OperationError", {
	enumerable: true,
	get: function() {
		return OperationError;
	}
});
Object.defineProperty(exports, "OwnershipError", {
	enumerable: true,
	get: function() {
		return OwnershipError;
	}
});
Object.defineProperty(exports, "PNP_LAUNCHER", {
	enumerable: true,
	get: function() {
		return PNP_LAUNCHER;
	}
});
Object.defineProperty(exports, "PluginError", {
	enumerable: true,
	get: function() {
		return PluginError;
	}
});
Object.defineProperty(exports, "UsageError", {
	enumerable: true,
	get: function() {
		return UsageError;
	}
});
Object.defineProperty(exports, "WORKING_TREE", {
	enumerable: true,
	get: function() {
		return WORKING_TREE;
	}
});
Object.defineProperty(exports, "Workspace", {
	enumerable: true,
	get: function() {
		return Workspace;
	}
});
Object.defineProperty(exports, "adoptDriver", {
	enumerable: true,
	get: function() {
		return adoptDriver;
	}
});
Object.defineProperty(exports, "ancestorsOf", {
	enumerable: true,
	get: function() {
		return ancestorsOf;
	}
});
Object.defineProperty(exports, "baseBehindHead", {
	enumerable: true,
	get: function() {
		return baseBehindHead;
	}
});
Object.defineProperty(exports, "below", {
	enumerable: true,
	get: function() {
		return below;
	}
});
Object.defineProperty(exports, "blamingPlugin", {
	enumerable: true,
	get: function() {
		return blamingPlugin;
	}
});
Object.defineProperty(exports, "blobId", {
	enumerable: true,
	get: function() {
		return blobId;
	}
});
Object.defineProperty(exports, "branchesAt", {
	enumerable: true,
	get: function() {
		return branchesAt;
	}
});
Object.defineProperty(exports, "cacheFolder", {
	enumerable: true,
	get: function() {
		return cacheFolder;
	}
});
Object.defineProperty(exports, "cached", {
	enumerable: true,
	get: function() {
		return cached;
	}
});
Object.defineProperty(exports, "cannotWrite", {
	enumerable: true,
	get: function() {
		return cannotWrite;
	}
});
Object.defineProperty(exports, "capitalize", {
	enumerable: true,
	get: function() {
		return capitalize;
	}
});
Object.defineProperty(exports, "changesOnDisk", {
	enumerable: true,
	get: function() {
		return changesOnDisk;
	}
});
Object.defineProperty(exports, "changesSince", {
	enumerable: true,
	get: function() {
		return changesSince;
	}
});
Object.defineProperty(exports, "checksum", {
	enumerable: true,
	get: function() {
		return checksum;
	}
});
Object.defineProperty(exports, "commonFolder", {
	enumerable: true,
	get: function() {
		return commonFolder;
	}
});
Object.defineProperty(exports, "convertedFiles", {
	enumerable: true,
	get: function() {
		return convertedFiles;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count$1;
	}
});
Object.defineProperty(exports, "currentBranch", {
	enumerable: true,
	get: function() {
		return currentBranch;
	}
});
Object.defineProperty(exports, "defaultBranch", {
	enumerable: true,
	get: function() {
		return defaultBranch;
	}
});
Object.defineProperty(exports, "discard", {
	enumerable: true,
	get: function() {
		return discard;
	}
});
Object.defineProperty(exports, "driverSteps", {
	enumerable: true,
	get: function() {
		return driverSteps;
	}
});
Object.defineProperty(exports, "entersGitFolder", {
	enumerable: true,
	get: function() {
		return entersGitFolder;
	}
});
Object.defineProperty(exports, "errorCode", {
	enumerable: true,
	get: function() {
		return errorCode;
	}
});
Object.defineProperty(exports, "errorMessage", {
	enumerable: true,
	get: function() {
		return errorMessage;
	}
});
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "extensionOf", {
	enumerable: true,
	get: function() {
		return extensionOf;
	}
});
Object.defineProperty(exports, "findRunningMerge", {
	enumerable: true,
	get: function() {
		return findRunningMerge;
	}
});
Object.defineProperty(exports, "findTrustedRepository", {
	enumerable: true,
	get: function() {
		return findTrustedRepository;
	}
});
Object.defineProperty(exports, "foldName", {
	enumerable: true,
	get: function() {
		return foldName;
	}
});
Object.defineProperty(exports, "formatChain", {
	enumerable: true,
	get: function() {
		return formatChain;
	}
});
Object.defineProperty(exports, "fromRaw", {
	enumerable: true,
	get: function() {
		return fromRaw;
	}
});
Object.defineProperty(exports, "gitFailure", {
	enumerable: true,
	get: function() {
		return gitFailure;
	}
});
Object.defineProperty(exports, "gitList", {
	enumerable: true,
	get: function() {
		return gitList;
	}
});
Object.defineProperty(exports, "gitValue", {
	enumerable: true,
	get: function() {
		return gitValue;
	}
});
Object.defineProperty(exports, "hookCalls", {
	enumerable: true,
	get: function() {
		return hookCalls;
	}
});
Object.defineProperty(exports, "hookCommand_exports", {
	enumerable: true,
	get: function() {
		return hookCommand_exports;
	}
});
Object.defineProperty(exports, "ignoreUsageError", {
	enumerable: true,
	get: function() {
		return ignoreUsageError;
	}
});
Object.defineProperty(exports, "ignoringErrors", {
	enumerable: true,
	get: function() {
		return ignoringErrors;
	}
});
Object.defineProperty(exports, "indexIdentity", {
	enumerable: true,
	get: function() {
		return indexIdentity;
	}
});
Object.defineProperty(exports, "isMarkdown", {
	enumerable: true,
	get: function() {
		return isMarkdown;
	}
});
Object.defineProperty(exports, "isMergingIntoIndex", {
	enumerable: true,
	get: function() {
		return isMergingIntoIndex;
	}
});
Object.defineProperty(exports, "isPageOf", {
	enumerable: true,
	get: function() {
		return isPageOf;
	}
});
Object.defineProperty(exports, "isPartialClone", {
	enumerable: true,
	get: function() {
		return isPartialClone;
	}
});
Object.defineProperty(exports, "isPlain", {
	enumerable: true,
	get: function() {
		return isPlain;
	}
});
Object.defineProperty(exports, "isRebasing", {
	enumerable: true,
	get: function() {
		return isRebasing;
	}
});
Object.defineProperty(exports, "isWithin", {
	enumerable: true,
	get: function() {
		return isWithin;
	}
});
Object.defineProperty(exports, "isWithinAny", {
	enumerable: true,
	get: function() {
		return isWithinAny;
	}
});
Object.defineProperty(exports, "joinPath", {
	enumerable: true,
	get: function() {
		return joinPath;
	}
});
Object.defineProperty(exports, "keepAs", {
	enumerable: true,
	get: function() {
		return keepAs;
	}
});
Object.defineProperty(exports, "leadsOutside", {
	enumerable: true,
	get: function() {
		return leadsOutside;
	}
});
Object.defineProperty(exports, "listInWords", {
	enumerable: true,
	get: function() {
		return listInWords;
	}
});
Object.defineProperty(exports, "mergedHeads", {
	enumerable: true,
	get: function() {
		return mergedHeads;
	}
});
Object.defineProperty(exports, "missingObjects", {
	enumerable: true,
	get: function() {
		return missingObjects;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "oncePer", {
	enumerable: true,
	get: function() {
		return oncePer;
	}
});
Object.defineProperty(exports, "openBlobReader", {
	enumerable: true,
	get: function() {
		return openBlobReader;
	}
});
Object.defineProperty(exports, "openWorkspace", {
	enumerable: true,
	get: function() {
		return openWorkspace;
	}
});
Object.defineProperty(exports, "optionalGitValue", {
	enumerable: true,
	get: function() {
		return optionalGitValue;
	}
});
Object.defineProperty(exports, "parentOf", {
	enumerable: true,
	get: function() {
		return parentOf;
	}
});
Object.defineProperty(exports, "pathspecs", {
	enumerable: true,
	get: function() {
		return pathspecs;
	}
});
Object.defineProperty(exports, "presentObjects", {
	enumerable: true,
	get: function() {
		return presentObjects;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "rawLines", {
	enumerable: true,
	get: function() {
		return rawLines;
	}
});
Object.defineProperty(exports, "readBlobs", {
	enumerable: true,
	get: function() {
		return readBlobs;
	}
});
Object.defineProperty(exports, "readRaw", {
	enumerable: true,
	get: function() {
		return readRaw;
	}
});
Object.defineProperty(exports, "readShared", {
	enumerable: true,
	get: function() {
		return readShared;
	}
});
Object.defineProperty(exports, "readState", {
	enumerable: true,
	get: function() {
		return readState;
	}
});
Object.defineProperty(exports, "relativePath", {
	enumerable: true,
	get: function() {
		return relativePath;
	}
});
Object.defineProperty(exports, "resolveCommit", {
	enumerable: true,
	get: function() {
		return resolveCommit;
	}
});
Object.defineProperty(exports, "runGit", {
	enumerable: true,
	get: function() {
		return runGit;
	}
});
Object.defineProperty(exports, "sharedStart", {
	enumerable: true,
	get: function() {
		return sharedStart;
	}
});
Object.defineProperty(exports, "splitOnNul", {
	enumerable: true,
	get: function() {
		return splitOnNul;
	}
});
Object.defineProperty(exports, "startListing", {
	enumerable: true,
	get: function() {
		return startListing;
	}
});
Object.defineProperty(exports, "stopBlobReaders", {
	enumerable: true,
	get: function() {
		return stopBlobReaders;
	}
});
Object.defineProperty(exports, "sweep", {
	enumerable: true,
	get: function() {
		return sweep;
	}
});
Object.defineProperty(exports, "temporaryIn", {
	enumerable: true,
	get: function() {
		return temporaryIn;
	}
});
Object.defineProperty(exports, "toRaw", {
	enumerable: true,
	get: function() {
		return toRaw;
	}
});
Object.defineProperty(exports, "tooOld", {
	enumerable: true,
	get: function() {
		return tooOld;
	}
});
Object.defineProperty(exports, "tryGit", {
	enumerable: true,
	get: function() {
		return tryGit;
	}
});
Object.defineProperty(exports, "tryGitOnline", {
	enumerable: true,
	get: function() {
		return tryGitOnline;
	}
});
Object.defineProperty(exports, "undoDriverSteps", {
	enumerable: true,
	get: function() {
		return undoDriverSteps;
	}
});
Object.defineProperty(exports, "wantsDriver", {
	enumerable: true,
	get: function() {
		return wantsDriver;
	}
});
Object.defineProperty(exports, "whenFree", {
	enumerable: true,
	get: function() {
		return whenFree;
	}
});
Object.defineProperty(exports, "withIndex", {
	enumerable: true,
	get: function() {
		return withIndex;
	}
});
Object.defineProperty(exports, "withLines", {
	enumerable: true,
	get: function() {
		return withLines;
	}
});
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
Object.defineProperty(exports, "writeSuccessor", {
	enumerable: true,
	get: function() {
		return writeSuccessor;
	}
});
