import { hasPreview, type Section } from '../../../base/model/page.js';
import { isWithin, joinPath, leadsOutside } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import type { DialectName } from '../../../dialects/settings.js';
import { type Config, SETTINGS_FILE } from '../../../engine/config/loadConfig.js';
import type { Project } from '../../../engine/config/project.js';
import { detectDialects } from '../../../engine/extract/detectDialects.js';
import { generate } from '../../../engine/generate.js';
import { isInPackage } from '../../../repository/traverse/uses.js';
import { installCommand } from '../../../styles/compilers/installAdvice.js';
import { chooseOut } from './chooseOut.js';
import { globsOf } from './chooseSettings.js';
import { ignoredComments } from './ignoredComments.js';
import { importedSources } from './importedSources.js';
import { type KssSettings, readKssSettings, unreadTasks } from './kssSettings.js';
import { findOldSites } from './oldSites.js';
import { type ProjectFiles, projectFiles } from './projectFiles.js';
import { siteSettings } from './siteSettings.js';
import { withRemedies } from './withRemedies.js';

const USUAL_MASK = '*.css|*.less|*.sass|*.scss|*.styl|*.stylus';

export interface Carried {
  config: Config;
  notes: string[];
  /** Whether a source is missing until the packages are installed. */
  awaitsPackages?: boolean;
}

/** The first settings of a project, from its comments and its old tool's set-up, and what to say about them. Flags win. */
export async function carryOver(project: Project, isDryRun = false): Promise<Carried> {
  const { workspace, overrides } = project;
  const notes: string[] = [];
  let files = await projectFiles(project);
  const mayBeKss = overrides.dialects?.includes('kss-node') ?? true;
  const kss = mayBeKss ? await readKssSettings(files, notes) : undefined;
  const oldSites = await findOldSites(files);
  const awaited = overrides.sources
    ? []
    : (kss?.sources.filter((path) => files.inPackage(path) === 'awaited') ?? []);
  let config = { ...project.config };
  const current = (): Project => ({ ...project, config, lenient: awaited.length > 0 });

  if (kss) {
    notes.unshift(`${kss.file} holds settings for kss-node, so they are carried over.`);
    Object.assign(config, readingSettings(kss, project, files, notes));
  }
  if (awaited.length > 0)
    notes.push(
      `the comments in ${listInWords(awaited)} are not installed yet. Run ${installCommand(workspace, [])} before you build or commit. For init to go by their examples too, delete ${SETTINGS_FILE} then, and run it again.`,
    );
  const imported = await importedSources(project, files, kss, notes);
  // A package's sections come first, as those that the project builds on.
  if (imported.length > 0) config.sources = [...new Set([...imported, ...config.sources])];
  if (config.sources.some(isInPackage)) files = await projectFiles(current());
  if (!overrides.dialects) {
    const detected = await detectDialects(current());
    for (const [name, path] of detected)
      if (!kss || name !== 'kss-node')
        notes.push(`${path} looks like ${name}, so that dialect is switched on.`);
    if (kss) config.dialects = [...config.dialects, 'kss-node'];
    config.dialects = [...new Set([...config.dialects, ...detected.keys()])];
  }
  if (kss && config.sources !== project.config.sources) notes.push(...(await leftOutside(project, config)));
  if (!kss && config.dialects.includes('kss-node')) notes.push(...(await unreadTasks(files)));

  // A folder that holds a source is no mere product, whatever was generated into it.
  const holdsNoSource = (folder: string): boolean =>
    !config.sources.some((each) => isWithin(folder, joinPath(each)));
  const built = [...oldSites.map(({ folder }) => folder), ...(kss ? [kss.destination] : [])];
  const sites = [...new Set([...built, ...files.ownSites, ...(kss?.builder ? [kss.builder] : [])])].filter(
    holdsNoSource,
  );
  const old = { workspace, files, kss, oldSites, sites };

  let sections = await sectionsOf(current());
  if (!overrides.dialects && config.dialects.includes('kss-node') && !needsKss(sections, kss)) {
    config.dialects = config.dialects.filter((name) => name !== 'kss');
    sections = await sectionsOf(current());
  }
  if (sections.some(({ dialect, data }) => dialect === 'dss' && 'page' in data)) {
    config.dss = { groupByPage: true };
    sections = await sectionsOf(current());
  }
  if (excludeCopies(config, sections, sites, notes)) sections = await sectionsOf(current());
  if (config.dialects.includes('kss-node')) notes.push(...(await ignoredComments(current(), old, sections)));
  config = await chooseOut(current(), built.filter(holdsNoSource), notes);
  const first = await siteSettings(old, config, sections, notes);
  const hasPreviews = sections.some(hasPreview);
  if (hasPreviews && isDryRun)
    notes.push(
      "a dry run starts neither the project's style compiler nor its templates. init does, and may then add settings that the previews need.",
    );
  const site =
    hasPreviews && !isDryRun ? await withRemedies(await generate(current()), first, old, notes) : first;
  if (Object.keys(site).length > 0) config.site = site;
  return { config, notes, awaitsPackages: awaited.length > 0 };
}

function readingSettings(
  { file, sources, mask = USUAL_MASK, custom }: KssSettings,
  { overrides }: Project,
  files: ProjectFiles,
  notes: string[],
): Partial<Config> {
  const present = [...new Set(sources)].filter((path) => files.exists(path) || files.inPackage(path));
  for (const source of sources.filter((each) => !present.includes(each)))
    notes.push(
      `${file} names the source ${source}, which the repository does not hold, so it is left out. If a build makes it, build it and add it to sources.`,
    );
  const globs = globsOf(mask);
  if (!globs) notes.push(`the mask ${mask} was not carried over. Write it as globs under kss-node.include.`);
  // `**` does not climb.
  const tops = ['', ...present.filter(leadsOutside)];
  const include = tops.flatMap((top) => (globs ?? []).map((glob) => joinPath(top, glob)));
  const own = { ...(globs && mask !== USUAL_MASK && { include }), ...(custom.length > 0 && { custom }) };
  return {
    ...(!overrides.sources && present.length > 0 && { sources: present.map((source) => source || '.') }),
    ...(Object.keys(own).length > 0 && { 'kss-node': own }),
  };
}

/** The old tool's sources need not hold the project's other documentation. */
async function leftOutside(project: Project, { sources }: Config): Promise<string[]> {
  const found = await detectDialects({
    ...project,
    config: { ...project.config, dialects: ['kss', 'kss-node'] },
  });
  return [...found]
    .filter(([, path]) => !sources.some((source) => isWithin(joinPath(source), path)))
    .map(([name, path]) => `${path} looks like ${name}, but lies outside the sources, so it is not read.`);
}

async function sectionsOf(project: Project): Promise<Section[]> {
  const { pages } = await generate(project);
  return pages.flatMap((page) => (page.layout === 'prose' ? [] : page.sections));
}

/** Only `kss` reads layers, and markup under `Example:`, which kss-node itself never showed. */
function needsKss(sections: readonly Section[], settings: KssSettings | undefined): boolean {
  return sections
    .flatMap(({ layers }) => layers)
    .some(
      ({ dialect, note }) =>
        dialect === 'kss' &&
        (note.role !== 'base' || (!settings && note.examples.some(({ code }) => code.startsWith('<')))),
    );
}

/** Keeps each dialect out of the old tool's folders, and out of CSS that repeats the comments of its sources. */
function excludeCopies(
  config: Config,
  sections: readonly Section[],
  sites: readonly string[],
  notes: string[],
): boolean {
  const comments = sections
    .flatMap(({ layers }) => layers)
    .map(({ dialect, origin: { path }, note }) => ({ dialect, path, text: `${note.title}\n${note.body}` }));
  const originals = new Set(comments.flatMap(({ path, text }) => (path.endsWith('.css') ? [] : text)));
  const handWritten = new Set(comments.flatMap(({ path, text }) => (originals.has(text) ? [] : path)));
  const excluded = new Map<DialectName, Set<string>>();
  for (const { dialect, path } of comments) {
    const isCompiled = path.endsWith('.css') && !handWritten.has(path);
    const place = sites.find((site) => isWithin(site, path)) ?? (isCompiled ? path : undefined);
    // Either of these would take over what the other leaves.
    const names = dialect.startsWith('kss')
      ? config.dialects.filter((name) => name.startsWith('kss'))
      : [dialect as DialectName];
    if (place)
      for (const name of names) excluded.set(name, (excluded.get(name) ?? new Set<string>()).add(place));
  }
  for (const [name, places] of excluded) {
    Object.assign(config, { [name]: { ...config[name], exclude: [...places] } });
    notes.push(
      `${name} does not read ${listInWords([...places])}, whose comments are copies or the old tool's own.`,
    );
  }
  return excluded.size > 0;
}
