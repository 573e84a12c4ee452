import { UsageError } from '../../../base/model/errors.js';
import { joinPath, nameOf, parentOf } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import { parseJson } from '../../../engine/config/validateSettings.js';
import { chooseSettings } from './chooseSettings.js';
import type { ProjectFiles } from './projectFiles.js';

/** What kss-node was told. Paths start at the project folder. */
export interface KssSettings {
  /** The file that says so. */
  file: string;
  sources: string[];
  destination: string;
  builder?: string | undefined;
  /** The folders of JavaScript helpers. */
  helpers: string[];
  /** The settings that have no counterpart. */
  lost: string[];
  mask?: string | undefined;
  title?: string | undefined;
  /** As written, because kss also looks for it in the sources. */
  homepage?: string | undefined;
  /** URLs, from the destination. */
  css: string[];
  js: string[];
  custom: string[];
  namespaces: Record<string, string>;
}

type Raw = Record<string, unknown>;

const CARRIED =
  'source destination mask css js title homepage custom namespace config builder template extend helpers'.split(
    ' ',
  );
/** These make no difference to what the style guide shows, or are always on. */
const NEEDLESS = /^(?:\/\/|\$schema$|verbose$|extend-?drupal8$)/i;
const SHORT_FLAGS: Raw = { c: 'config', d: 'destination', m: 'mask', b: 'builder', t: 'template' };
const SWITCHES = /^(?:verbose|markup|json|demo|emoji|extend-drupal8|no-.*)$/;
const TASK_FILE = /^(?:gulpfile|gruntfile|webpack[\w.-]*)(?:\.\w+)+$/i;
const KSS_TASK = /^(?:tasks|grunt|gulp)[\w/-]*\/kss\.\w+$/;

/** From a package script and the file that it names, or else from a JSON file that looks the part. No code is run. */
export async function readKssSettings(
  files: ProjectFiles,
  notes: string[],
): Promise<KssSettings | undefined> {
  const parse = (path: string, text: string, isSure: boolean): Promise<Raw> =>
    parseJson(path, text).then(asRecord, (error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
      const line = error.diagnostics[0]?.line ?? 1;
      if (isSure) notes.push(`${path}:${line} is not valid JSON, so it was not carried over.`);
      return {};
    });
  const [manifest = '{}'] = (await files.read(['package.json'])).values();
  const { scripts, kss: inManifest } = await parse('package.json', manifest, false);
  const commands = strings(scripts)
    .flatMap((script) => script.split(/&&|;/))
    .map((command) => flagsOf(command.trim()))
    .filter((flags) => flags !== undefined);
  const configOf = (flags: Raw): string[] => strings(flags.config).map((path) => joinPath(path));
  const named = [...new Set(commands.flatMap(configOf))];
  const plainCommands = commands.filter((flags) => !('config' in flags));
  for (const path of named.filter((each) => !files.has(each)))
    notes.push(`a package script gives kss the settings ${path}, which do not exist.`);

  const isNamedForIt = (path: string): boolean => /(?:^|[/._-])(?:kss|style-?guide)/i.test(nameOf(path));
  const nearby = files.paths.filter(
    (path) =>
      /\.json$|(?:^|\/)\.kssrc$/.test(path) &&
      !/lock\.json$|(?:^|\/)(?:tests?|fixtures|examples?|demo)\//.test(path) &&
      path.split('/').length <= (isNamedForIt(path) ? 3 : 2),
  );
  const candidates = new Set([...named, ...nearby.filter(isNamedForIt), ...nearby]);
  const found: KssSettings[] = [];
  for (const [path, text] of await files.read([...candidates])) {
    const isSure = named.includes(path) || /^\.?kss(?:[._-]?config|rc)?(?:\.json)?$/.test(nameOf(path));
    if (/\.[cm]?js$/.test(path)) {
      notes.push(`${path} is code, which init never runs, so it was not carried over.`);
      continue;
    }
    if (!isSure && !text.includes('"source"')) continue;
    const raw = await parse(path, text, isSure);
    const hasOwnKey = ['mask', 'builder', 'css'].some((key) => key in raw);
    const fits = isSure
      ? Object.keys(raw).length > 0
      : 'source' in raw && hasOwnKey && (isNamedForIt(path) || 'destination' in raw);
    const flags = named.length === 0 ? commands[0] : commands.find((each) => configOf(each).includes(path));
    if (fits) found.push(toSettings(path, raw, flags ?? {}));
  }
  if (found.length === 0 || named.length > 0) {
    const inScripts = [...plainCommands, ...commands, {}].map((flags) => ({
      ...asRecord(inManifest),
      ...flags,
    }));
    const raw = inScripts.find((each) => 'source' in each && (found.length === 0 || !('config' in each)));
    if (raw) found.push(toSettings('package.json', raw, {}));
  }
  const chosen = await chooseSettings(found, [...named, 'package.json'], files, notes);
  if (!chosen) return undefined;
  if (chosen.lost.length > 0)
    notes.push(`not carried over from ${chosen.file}: ${listInWords(chosen.lost, Infinity)}.`);
  return chosen;
}

/** Says which build scripts hold settings for kss. */
export async function unreadTasks(files: ProjectFiles): Promise<string[]> {
  const texts = await files.readAll((path) => TASK_FILE.test(path) || KSS_TASK.test(path));
  return [...texts]
    .filter(
      ([path, text]) =>
        KSS_TASK.test(path) || /['"](?:gulp-|grunt-)?kss(?:-[\w-]+)?['"]|\bkss\s*:/.test(text),
    )
    .map(
      ([path]) => `${path} runs kss, but init never runs code. Compare its options with the new settings.`,
    );
}

/** The options of a script's `kss` command. */
function flagsOf(script: string): Raw | undefined {
  const [, rest] = /(?:^|[&;|]\s*|\bnpx\s+|\bin\/|\.bin\/)kss(?:-node)?\s+([^\n]*)/.exec(script) ?? [];
  const words = rest?.match(/[&;|>]|(?:"[^"]*"|'[^']*'|[^\s"'&;|>])+/g) ?? [];
  const end = words.findIndex((word) => /^[&;|>]$/.test(word));
  const flags: Record<string, string[]> = {};
  const places = ['source', 'destination'];
  let open: string | undefined;
  for (const word of end === -1 ? words : words.slice(0, end)) {
    const [, flag, value = flag ? undefined : word] = /^--?([\w-]+)(?:=(.*))?$/.exec(word) ?? [];
    const name = flag ? String(SHORT_FLAGS[flag] ?? flag) : (open ?? places.shift());
    open = value === undefined && !SWITCHES.test(name ?? '') ? name : undefined;
    if (name) flags[name] = [...strings(flags[name]), ...strings(value?.replace(/["']/g, ''))];
  }
  return 'config' in flags || 'source' in flags ? flags : undefined;
}

function toSettings(file: string, stored: Raw, flags: Raw): KssSettings {
  const raw = { ...stored, ...flags };
  const base = (key: string): string => (key in flags ? '' : parentOf(file));
  const pathFor = (key: string, path: string): string => joinPath(base(key), path.replaceAll('\\', '/'));
  const paths = (key: string): string[] => strings(raw[key]).map((path) => pathFor(key, path));

  const pairs = Object.entries(asRecord(raw.namespace)).map((pair) => pair.join(':'));
  const namespaces = (pairs.length > 0 ? pairs : strings(raw.namespace)).flatMap((pair) => {
    const [, name, folder] = /^@?([^:]+):(.+)$/.exec(pair) ?? [];
    return name && folder ? [[name, pathFor('namespace', folder) || '.']] : [];
  });
  return {
    file,
    sources: paths('source'),
    destination: paths('destination')[0] ?? 'styleguide',
    builder: [...paths('builder'), ...paths('template')][0],
    helpers: [...paths('extend'), ...paths('helpers')],
    lost: Object.keys(raw).filter((key) => !CARRIED.includes(key) && !NEEDLESS.test(key)),
    mask: strings(raw.mask).join('|') || undefined,
    title: strings(raw.title)[0],
    homepage: strings(raw.homepage)[0],
    css: strings(raw.css),
    js: strings(raw.js),
    custom: strings(raw.custom),
    namespaces: Object.fromEntries(namespaces),
  };
}

function asRecord(value: unknown): Raw {
  return value && typeof value === 'object' && !Array.isArray(value) ? (value as Raw) : {};
}

/** kss takes one string, a list, or an object's values. */
function strings(value: unknown): string[] {
  if (typeof value === 'string') return value === '' ? [] : [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(strings) : [];
}
