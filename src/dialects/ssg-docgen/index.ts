import type { Dialect, TextFile } from '../../base/model/dialect.js';
import { type FileNotes, type Note, problem, type SourceLine, type Step } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { parseJsonText } from '../../base/text/parseJsonText.js';
import { below, isWithin, joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { capitalize } from '../../base/text/wording.js';
import { splitFrontMatter } from '../../markdown/frontMatter.js';
import { toFields } from '../../markdown/toFields.js';
import type { OptionsOf } from '../settings.js';
import { sectionNotes, stepsAlong } from '../shared/sectionNote.js';
import { withFolderData } from './folderTree.js';

const BOOK = { folder: 'content', title: 'Documentation' };
const COMPONENT = '$c-';
const PLUGIN_FOLDER = /^\$\{(.+)\}$/;
const MARKDOWN = ['.md', '.markdown'];

/** By extension, with its dot. */
type Parsers = Map<string, NonNullable<Plugin['files']>[string]>;
type Content = { key: string; value: unknown; text?: SourceLine[] } | Note;

export function create({ root }: OptionsOf<'ssg-docgen'>, plugins: readonly Plugin[]): Dialect {
  const parsers: Parsers = new Map();
  for (const [ext, parse] of plugins.flatMap(({ files = {} }) => Object.entries(files)))
    parsers.set(`.${ext.replace(/^\./, '').toLowerCase()}`, parse);
  const suffixes = ['.json', ...MARKDOWN, ...parsers.keys()];
  const top = root === undefined ? undefined : joinPath(root);
  return {
    markers: [''],
    // A plugin's folder may hold files of any kind.
    suffixes: plugins.some(({ folders }) => folders) ? [''] : suffixes,
    looksFor: 'JSON and Markdown files in folders',
    writes: ['content/'],
    accepts: (path) =>
      isWithin(top ?? '', path.replace(/^(?:\.\.\/)+/, '')) &&
      (path.includes('${') || suffixes.some((suffix) => path.toLowerCase().endsWith(suffix))),
    detects: ({ path }) => path.includes(`/${COMPONENT}`),
    async extract(file) {
      const names = (top === undefined ? file.name : below(top, file.path)).split('/').slice(0, -1);
      const special = names.findIndex((name) => PLUGIN_FOLDER.test(name));
      const folders = special === -1 ? names : names.slice(0, special);
      const pageDepth = [...folders, COMPONENT].findIndex((name) => name.startsWith(COMPONENT));
      if (pageDepth === 0)
        return names.length === 0
          ? []
          : [problem('error', 1, `the folder ${names[0]} must lie in a page's folder.`)];
      const steps = stepsOf(folders);
      const content =
        special === -1
          ? await contentOf(file, parsers)
          : pluginContent(names[special] as string, file, steps[pageDepth - 1] as Step, plugins);
      return 'kind' in content ? [content] : toNotes(content, steps, pageDepth);
    },
    link: (files) => withFolderData(oncePerFolder(files)),
  };
}

function stepsOf(folders: string[]): Step[] {
  const names = folders.map((name) => (name.startsWith(COMPONENT) ? name.slice(COMPONENT.length) : name));
  return stepsAlong(names, '/').map((step) => ({
    ...step,
    title: capitalize(step.title.replace(/[-_]+/g, ' ')),
  }));
}

async function contentOf({ path, text }: TextFile, parsers: Parsers): Promise<Content> {
  const [, key = '', ext = ''] = /^(.*?)(\.[^.]*)?$/.exec(nameOf(path)) ?? [];
  const parse = parsers.get(ext.toLowerCase());
  if (MARKDOWN.includes(ext.toLowerCase())) {
    const { rest } = splitFrontMatter(
      text.split('\n').map((line, index) => ({ text: line, line: index + 1 })),
    );
    return { key, value: parse ? parse(text, { path, name: key, ext }) : text.trim(), text: rest };
  }
  if (parse) return { key, value: parse(text, { path, name: key, ext }) };
  const json = await parseJsonText(text);
  return 'cause' in json ? problem('error', json.line, json.cause) : { key, value: json.value };
}

function pluginContent(folder: string, { path }: TextFile, page: Step, plugins: readonly Plugin[]): Content {
  const name = PLUGIN_FOLDER.exec(folder)?.[1] ?? '';
  const run = plugins.findLast(({ folders = {} }) => Object.hasOwn(folders, name))?.folders?.[name];
  const mend = `Pass one with --plugin that has folders.${name}.`;
  if (!run) return problem('error', 1, `no plugin serves the folder ${folder}. ${mend}`);
  const dir = path.slice(0, path.indexOf(folder) + folder.length);
  const { title, data } = run({ file: folder, path: dir, page: `/${page.id}`, dir: parentOf(dir) });
  return { key: String(title), value: data };
}

function toNotes({ key, value, text }: Exclude<Content, Note>, steps: Step[], pageDepth: number): Note[] {
  return sectionNotes({
    book: BOOK,
    id: steps.at(-1)?.id ?? '',
    steps,
    pageDepth,
    duplicates: 'join',
    claim: -2,
    place: { line: 1, endLine: text?.at(-1)?.line ?? 1 },
    title: '',
    description: text ?? [],
    details: { fields: text ? [] : toFields({ [key]: value }) },
    data: { [key]: value },
  });
}

/** Every file in a plugin's folder gives the same note, which is wanted once. */
function oncePerFolder(files: readonly FileNotes[]): FileNotes[] {
  const seen = new Set<string>();
  return files.map((file) => {
    const folder = /^.*?\$\{[^/]+\}\//.exec(file.path)?.[0];
    if (folder === undefined) return file;
    const repeated = seen.has(folder);
    seen.add(folder);
    return repeated ? { ...file, notes: [] } : file;
  });
}
