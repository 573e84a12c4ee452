let node_fs = require("node:fs");
const require_settings = require("./settings.js");
const require_objects = require("./objects.js");
const require_project = require("./project.js");
const require_errors = require("./errors.js");
const require_detectDialects = require("./detectDialects.js");
let node_path = require("node:path");
const require_dist$1 = require("./dist.js");
const require_wording = require("./wording.js");
const require_terminal = require("./terminal.js");
// src/init/applyStep.ts
async function applyStep(step, repository) {
	if (step.action === "move") (0, node_fs.renameSync)(step.path, step.to);
	if (step.action === "configure") await require_settings.writeSetting(repository, step.key, step.value);
	if (step.action === "write") {
		require_objects.writeAtomically(step.path, step.content);
		if (step.executable) (0, node_fs.chmodSync)(step.path, (0, node_fs.statSync)(step.path).mode | 73);
	}
}
// src/init/step.ts
function readRaw(path) {
	return (0, node_fs.existsSync)(path) ? (0, node_fs.readFileSync)(path, "latin1") : void 0;
}
function toRaw(text) {
	return Buffer.from(text).toString("latin1");
}
function withLines(raw, lines) {
	const end = raw.includes("\r\n") ? "\r\n" : "\n";
	const gap = raw === "" || raw.endsWith("\n") ? "" : end;
	return Buffer.from(raw + gap + lines.map((line) => toRaw(line) + end).join(""), "latin1");
}
// src/init/attributeSteps.ts
function attributeSteps({ project, dialects, pages }) {
	const { workspace, config } = project;
	const fixed = dialects.flatMap(({ dialect, options }) => options.folder === void 0 ? dialect.writes : []);
	const others = pages.map(({ path }) => path).filter((path) => !fixed.some((place) => require_objects.isWithin(place.replace(/\/$/, ""), path)));
	const inProject = !require_objects.leadsOutside(config.out);
	const path = (0, node_path.join)(inProject ? workspace.directory : workspace.root, ".gitattributes");
	const folder = inProject ? config.out : workspace.toRoot(config.out);
	const raw = readRaw(path) ?? "";
	const present = raw.split(/\r?\n/).filter((line) => line.includes("linguist-generated"));
	const lines = [...new Set([...fixed, ...others])].map((place) => toPattern(require_objects.joinPath(folder, place), place.endsWith("/"))).filter((pattern) => !present.some((line) => line.startsWith(`${toRaw(pattern)} `))).map((pattern) => `${pattern} linguist-generated`);
	return lines.length === 0 ? [] : [{
		action: "write",
		path,
		content: withLines(raw, lines),
		purpose: "GitHub folds the pages in diffs"
	}];
}
function toPattern(path, isFolder) {
	const glob = `${path.replace(/[\\*?[]/g, "\\$&")}${isFolder ? "/**" : ""}`;
	const anchored = glob.includes("/") && !/^[#!]/.test(glob) ? glob : `/${glob}`;
	return /[\s"]/.test(anchored) ? JSON.stringify(anchored) : anchored;
}
// \0hooks/pre-commit?raw
var pre_commit_raw_default = "#!/bin/sh\n# Runs `docstrata hook` with this script's arguments. Copy it to .git/hooks/pre-commit, or call it\n# from a hook you already have. For a package in a monorepo, pass -C FOLDER.\n\nfolder=.\nif [ \"${1-}\" = -C ] && [ $# -ge 2 ]; then\n  folder=$2\n  shift 2\nfi\n\nif ! command -v node >/dev/null 2>&1; then\n  echo \"docstrata: Node.js is not on this hook's PATH. Install Node.js 20.19 or later, or add it to the PATH that your Git client uses.\" >&2\n  exit 1\nfi\n\n# Next to this script when it is run from the package; otherwise where a package manager puts it.\n# Never npx, which would download whatever a registry offers under this name.\npackage=$(dirname -- \"$0\")/..\nif [ -f \"$package/dist/cli.js\" ] && grep -qs '\"name\": \"docstrata\"' \"$package/package.json\"; then\n  exec node \"$package/dist/cli.js\" -C \"$folder\" hook \"$@\"\nfi\nfor program in \"$folder/node_modules/.bin/docstrata\" node_modules/.bin/docstrata docstrata; do\n  if command -v \"$program\" >/dev/null 2>&1; then\n    exec \"$program\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n# `docstrata init` notes its own place when it is run from outside the project.\ncli=$(git config --get docstrata.cli)\nif [ -f \"$cli\" ]; then\n  exec node \"$cli\" -C \"$folder\" hook \"$@\"\nfi\n\necho \"docstrata: not installed here, so the pages cannot be updated. Run npm install (or your package manager's install), or skip this hook once with git commit --no-verify.\" >&2\nexit 1\n";
// src/init/hookText.ts
function shellQuote(word) {
	return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function flagsFor({ folder, config }) {
	return {
		folder: folder ? ` -C ${shellQuote(folder)}` : "",
		config: config ? ` --config ${shellQuote(config)}` : ""
	};
}
function runsDocstrata(raw, target) {
	const { folder, config } = flagsFor(target);
	const has = (line, flag, wanted) => wanted ? `${line} `.includes(`${toRaw(wanted)} `) : !line.includes(` ${flag} `);
	return raw.split(/\r?\n/).filter((line) => !/^\s*#/.test(line) && /docstrata\b.*\bhook/.test(line)).some((line) => has(line, "-C", folder) && has(line, "--config", config));
}
function isShellScript(raw) {
	return raw.startsWith("#!") ? /^#!.*\b(?:ba|da|k|z)?sh\b/.test(raw) : !raw.includes("\0");
}
function withCommand(raw, command, target, husky) {
	const commands = raw.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
	const stopsOnFailure = husky || commands.some((line) => /^set -[a-z]*e/.test(line));
	const runsToTheEnd = !commands.some((line) => /\b(?:exit|exec|cd|return)\b|set \+e/.test(line)) && !/&&|^\s*(?:!|fi|done|esac|\})/.test(commands.at(-1) ?? "");
	if (commands.length === 0 || stopsOnFailure && runsToTheEnd) return withLines(raw, [command]);
	const flag = `DOCSTRATA_AFTER_${`${target.folder} ${target.config ?? ""}`.trim().replace(/\W/g, "_").toUpperCase() || "HOOK"}`;
	const shebang = /^#!.*\n/.exec(raw)?.[0] ?? "";
	const block = withLines(shebang, [
		"# Runs the rest of this script first, and then docstrata on what it has staged.",
		`if [ -z "\${${flag}-}" ]; then`,
		`  ${flag}=1 ${husky ? "sh -e " : ""}"$0" "$@" || exit`,
		`  ${command}`,
		"  exit",
		"fi"
	]);
	return Buffer.concat([block, Buffer.from(raw.slice(shebang.length), "latin1")]);
}
// src/init/hookSteps.ts
const SCRIPT_NAME = "docstrata-hook.sh";
const EARLIER_HOOK = "pre-commit.before-docstrata";
const NEW_HOOK = "#!/bin/sh\nset -e\n";
async function hookSteps(workspace, repository, target, settingsFile) {
	const folder = await findHookFolder(workspace, repository);
	const path = (0, node_path.join)(folder.path, "pre-commit");
	const existing = readRaw(path);
	const steps = [];
	if (!folder.active) steps.push({
		action: "note",
		purpose: "husky is not active in this clone yet. Run npm run prepare, or husky."
	});
	if (existing !== void 0 && runsDocstrata(existing, target)) return steps;
	if (/lefthook|pre-commit\.com/.test(existing ?? "") && !folder.husky) steps.push({
		action: "note",
		purpose: "a hook manager wrote the pre-commit hook and may write it again. Add docstrata to its own settings; the manual shows how."
	});
	const flags = flagsFor(target);
	const installed = ["node_modules/.bin/docstrata", (0, node_path.join)(target.folder, "node_modules/.bin/docstrata")].map((bin) => (0, node_fs.existsSync)((0, node_path.join)(workspace.root, bin)));
	let command = `docstrata${flags.folder} hook${flags.config}`;
	if (!folder.husky || !installed[0]) {
		command = `sh "$(dirname -- "$0")/${SCRIPT_NAME}"${flags.folder}${flags.config} # docstrata hook`;
		const script = (0, node_path.join)(folder.path, SCRIPT_NAME);
		if (readRaw(script) !== "#!/bin/sh\n# Runs `docstrata hook` with this script's arguments. Copy it to .git/hooks/pre-commit, or call it\n# from a hook you already have. For a package in a monorepo, pass -C FOLDER.\n\nfolder=.\nif [ \"${1-}\" = -C ] && [ $# -ge 2 ]; then\n  folder=$2\n  shift 2\nfi\n\nif ! command -v node >/dev/null 2>&1; then\n  echo \"docstrata: Node.js is not on this hook's PATH. Install Node.js 20.19 or later, or add it to the PATH that your Git client uses.\" >&2\n  exit 1\nfi\n\n# Next to this script when it is run from the package; otherwise where a package manager puts it.\n# Never npx, which would download whatever a registry offers under this name.\npackage=$(dirname -- \"$0\")/..\nif [ -f \"$package/dist/cli.js\" ] && grep -qs '\"name\": \"docstrata\"' \"$package/package.json\"; then\n  exec node \"$package/dist/cli.js\" -C \"$folder\" hook \"$@\"\nfi\nfor program in \"$folder/node_modules/.bin/docstrata\" node_modules/.bin/docstrata docstrata; do\n  if command -v \"$program\" >/dev/null 2>&1; then\n    exec \"$program\" -C \"$folder\" hook \"$@\"\n  fi\ndone\n# `docstrata init` notes its own place when it is run from outside the project.\ncli=$(git config --get docstrata.cli)\nif [ -f \"$cli\" ]; then\n  exec node \"$cli\" -C \"$folder\" hook \"$@\"\nfi\n\necho \"docstrata: not installed here, so the pages cannot be updated. Run npm install (or your package manager's install), or skip this hook once with git commit --no-verify.\" >&2\nexit 1\n") steps.push({
			action: "write",
			path: script,
			content: Buffer.from(pre_commit_raw_default),
			purpose: "finds docstrata"
		});
	}
	if (!installed.includes(true)) {
		const value = (0, node_fs.realpathSync)(process.argv[1] ?? "");
		steps.push({
			action: "configure",
			key: "docstrata.cli",
			value,
			purpose: "docstrata is not in node_modules, so other clones must install it"
		});
	}
	if (folder.shared) command = `! ${(0, node_path.basename)(settingsFile) === "package.json" ? `grep -qs '"docstrata": *{'` : "test -f"} ${shellQuote(settingsFile)} || ${command}`;
	let raw = existing ?? (folder.husky ? "" : NEW_HOOK);
	if (existing !== void 0 && !folder.husky && !canEditInPlace(path, existing)) {
		const to = (0, node_path.join)(folder.path, EARLIER_HOOK);
		if ((0, node_fs.existsSync)(to)) throw new require_errors.UsageError(`${to} is in the way of keeping the existing hook. Move it.`);
		steps.push({
			action: "move",
			path,
			to,
			purpose: "the existing hook, which still runs first"
		});
		raw = `${NEW_HOOK}earlier=$(dirname -- "$0")/${EARLIER_HOOK}\n[ ! -x "$earlier" ] || "$earlier" "$@"\n`;
	}
	const content = withCommand(raw, command, target, folder.husky);
	return [...steps, {
		action: "write",
		path,
		content,
		executable: !folder.husky,
		purpose: "updates the pages at each commit"
	}];
}
function canEditInPlace(path, raw) {
	const stats = (0, node_fs.lstatSync)(path);
	return stats.isFile() && isShellScript(raw) && (process.platform === "win32" || (stats.mode & 64) !== 0);
}
async function findHookFolder(workspace, repository) {
	const path = await require_settings.gitPath(repository, "hooks");
	const configured = await require_settings.readSetting(repository, "core.hooksPath") !== void 0;
	if ((0, node_path.basename)(path) === "_") return {
		path: (0, node_path.dirname)(path),
		husky: true,
		active: (0, node_fs.existsSync)(path),
		shared: false
	};
	const husky = (0, node_path.join)(workspace.root, ".husky");
	if (((0, node_fs.existsSync)(husky) || /"husky":\s*"/.test(readRaw((0, node_path.join)(workspace.root, "package.json")) ?? "")) && !configured) return {
		path: husky,
		husky: true,
		active: false,
		shared: false
	};
	if ((0, node_fs.existsSync)(path) && !(0, node_fs.statSync)(path).isDirectory()) throw new require_errors.UsageError(`core.hooksPath is ${path}, which switches hooks off. Unset it first.`);
	return {
		path,
		husky: false,
		active: true,
		shared: configured && require_objects.leadsOutside(require_objects.relativePath(workspace.root, path))
	};
}
// src/init/settingsSteps.ts
const SCHEMA = "node_modules/docstrata/dist/schema.json";
function settingsSteps(workspace, config) {
	if (config.file !== void 0) return [];
	const schema = [SCHEMA, workspace.toProject(SCHEMA)].find((path) => (0, node_fs.existsSync)((0, node_path.join)(workspace.directory, path)));
	const settings = {
		...schema && { $schema: schema.startsWith(".") ? schema : `./${schema}` },
		sources: config.sources,
		out: config.out || ".",
		dialects: config.dialects,
		...config.order !== "breadth-first" && { order: config.order },
		...config.strict && { strict: true }
	};
	const content = Buffer.from(`${JSON.stringify(settings, void 0, 2)}\n`);
	return [{
		action: "write",
		path: (0, node_path.join)(workspace.directory, require_project.SETTINGS_FILE),
		content,
		purpose: "the settings"
	}];
}
// src/init/workflowSteps.ts
var import_dist = require_dist$1.require_dist();
const GITHUB_DEPENDENCY = /"docstrata":\s*"(?:github:|git\+(?:https|ssh):\/\/(?:git@)?github\.com[/:])?([\w-]+\/[\w.-]+?)(?:\.git)?(?:#([\w./-]+))?"/;
const INSTALL_COMMANDS = {
	"pnpm-lock.yaml": "corepack pnpm install --frozen-lockfile --ignore-scripts",
	"yarn.lock": "corepack yarn install",
	"package-lock.json": "npm ci --ignore-scripts"
};
async function workflowSteps(project, repository, target, named) {
	const { workspace, config } = project;
	const suffix = [target.folder, target.config].filter(Boolean).join(" ");
	const path = (0, node_path.join)(workspace.root, ".github/workflows", `${`docstrata ${suffix}`.trim().replace(/\W+/g, "-")}.yml`);
	if ((0, node_fs.existsSync)(path)) return [];
	const manifests = [workspace.directory, workspace.root].map((folder) => readRaw((0, node_path.join)(folder, "package.json")) ?? "");
	const [, hosted, ref = "main"] = GITHUB_DEPENDENCY.exec(manifests.join()) ?? [];
	const action = named ?? (hosted && `${hosted}@${ref}`);
	const installed = [workspace.toRoot("node_modules/docstrata")].find((folder) => (0, node_fs.existsSync)((0, node_path.join)(workspace.root, folder)));
	const needsPackages = !action || config.sources.some((source) => source.includes("node_modules"));
	const install = Object.entries(INSTALL_COMMANDS).find(([lockFile]) => (0, node_fs.existsSync)((0, node_path.join)(workspace.root, lockFile)))?.[1];
	const steps = (mode) => [
		{
			uses: "actions/checkout@v5",
			with: {
				"persist-credentials": false,
				...(0, node_fs.existsSync)((0, node_path.join)(workspace.root, ".gitmodules")) && { submodules: true }
			}
		},
		...needsPackages ? [{ run: install ?? "npm install --ignore-scripts" }] : [],
		{
			uses: action ?? `./${installed ?? "node_modules/docstrata"}`,
			with: {
				mode,
				...target.folder && { "working-directory": target.folder },
				...target.config && { config: target.config }
			}
		}
	];
	const job = (event, permissions, mode) => ({
		if: `github.event_name == '${event}'`,
		"runs-on": "ubuntu-latest",
		permissions,
		steps: steps(mode)
	});
	const workflow = {
		name: `Documentation${suffix && ` (${suffix})`}`,
		on: {
			pull_request: null,
			push: { branches: [await require_settings.defaultBranch(repository)] }
		},
		permissions: {},
		jobs: {
			review: job("pull_request", {
				contents: "read",
				"pull-requests": "write"
			}, "comment, check"),
			commit: job("push", { contents: "write" }, "commit")
		}
	};
	return [{
		action: "write",
		path,
		content: Buffer.from((0, import_dist.stringify)(workflow, { nullStr: "" })),
		purpose: "comments on pull requests"
	}];
}
// src/init/planInit.ts
async function planInit(opened, options) {
	const detected = opened.config.file === void 0 && !options.dialects ? await require_detectDialects.detectDialects(opened) : new Map();
	const project = {
		...opened,
		config: {
			...opened.config,
			dialects: [...opened.config.dialects, ...detected.keys()]
		}
	};
	const { workspace, config } = project;
	const repository = workspace.requireRepository("docstrata init");
	const out = workspace.toRoot(config.out);
	if (require_objects.leadsOutside(out)) throw new require_errors.UsageError("the output folder lies outside the repository, so its pages cannot be committed.");
	await assertFlagsAgree(project);
	if (project.plugins.length > 0) throw new require_errors.UsageError("init stores no plugins. Run it without --plugin, then add that flag to the hook and the plugins input to the workflow.");
	const target = {
		folder: workspace.toRoot("."),
		config: options.config
	};
	const [ignored] = (await require_project.checkIgnore(repository, [require_objects.joinPath(out, "features.md")])).values();
	const warning = ignored && `the rule ${ignored.pattern} (${ignored.path}:${ignored.line}) makes Git ignore the pages, which stops commits. Remove it, or choose another output folder.`;
	return [
		...[...detected].map(([name, path]) => ({
			action: "note",
			purpose: `${path} looks like ${name}, so that dialect is switched on.`
		})),
		...settingsSteps(workspace, config),
		...await hookSteps(workspace, repository, target, workspace.toRoot(config.file ?? "docstrata.config.json")),
		...attributeSteps(await require_project.generate(project)),
		...options.workflow || options.action ? await workflowSteps(project, repository, target, options.action) : [],
		...warning ? [{
			action: "note",
			purpose: warning
		}] : []
	];
}
async function assertFlagsAgree({ workspace, snapshot, config, overrides }) {
	if (config.file === void 0) return;
	const stored = await require_project.projectAt(workspace, snapshot, { config: overrides.config });
	const differing = [
		"sources",
		"out",
		"dialects",
		"order",
		"strict"
	].find((name) => String(stored.config[name]) !== String(config[name]));
	if (differing) throw new require_errors.UsageError(`${config.file} already holds the settings, with another value for ${differing}. Edit it instead.`);
}
// src/cli/initCommand.ts
async function initCommand(options) {
	const project = await require_project.openProject(options);
	const { workspace } = project;
	const steps = await planInit(project, options);
	for (const step of steps) {
		const line = describe(step, workspace);
		if (!options.dryRun) await applyStep(step, workspace.requireRepository("docstrata init"));
		require_terminal.print(require_wording.printable(line));
	}
	if (steps.every(({ action }) => action === "note")) require_terminal.print("Already set up; nothing to change.");
	else require_terminal.print(options.dryRun ? "Dry run: nothing was changed." : "Add the new files to Git and commit. The hook adds the pages.");
	return 0;
}
function describe(step, workspace) {
	const shown = (path) => workspace.between("", path);
	switch (step.action) {
		case "write": return `${(0, node_fs.existsSync)(step.path) ? "update" : "create"}  ${shown(step.path)} (${step.purpose})`;
		case "move": return `move    ${shown(step.path)} to ${shown(step.to)} (${step.purpose})`;
		case "configure": return `set     git config ${step.key} (${step.purpose})`;
		case "note": return `note    ${step.purpose}`;
	}
}
exports.initCommand = initCommand;
