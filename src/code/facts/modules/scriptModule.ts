// Finds the file that `import` or `require` means in JavaScript and TypeScript.

import { inTurn } from '../../../base/text/inTurn.js';
import { below, isWithin, joinPath, parentOf } from '../../../base/text/paths.js';
import type { CodeFiles } from '../model.js';
import { asRecord, asTexts, entryFor, readSettings } from './jsonSettings.js';
import { linkedPackage, type Package, packagesAround } from './packages.js';
import { aliasesOf, readTsconfig } from './tsconfig.js';

/** A file with one of the first extensions, or a folder, goes before a file with one of the second. */
const EXTENSIONS = {
  javascript: [
    ['.js', '.jsx', '.json'],
    ['.ts', '.tsx', '.mjs', '.cjs'],
  ],
  typescript: [
    ['.ts', '.tsx', '.js', '.jsx'],
    ['.mjs', '.cjs', '.json'],
  ],
};
const NAMES_FOLDER = /(?:^|\/)\.{0,2}$/;

/** The path of the file that a specifier means in `from`. Undefined unless exactly one file can be meant. */
export async function scriptModule(
  files: CodeFiles,
  from: string,
  specifier: string,
): Promise<string | undefined> {
  const finder = new ModuleFinder(files, /\.[cm]?jsx?$/.test(from) ? 'javascript' : 'typescript');
  const isFolder = NAMES_FOLDER.test(specifier);
  if (/^\.\.?(?:\/|$)/.test(specifier)) return finder.at([joinPath(parentOf(from), specifier)], isFolder);
  // An absolute path, `node:os`, or an address.
  if (/^\/|:/.test(specifier)) return undefined;

  const aliased = await inTurn(await aliasesOf(files, from, specifier), (paths) =>
    finder.at(paths, isFolder),
  );
  if (aliased.some(Boolean)) return theSame(aliased.filter(Boolean));
  if (specifier.startsWith('#')) {
    const [own] = await packagesAround(files, from);
    return own && finder.listedIn(own, own.manifest.imports, specifier);
  }
  const linked = await linkedPackage(files, from, specifier);
  if (!linked) return undefined;
  const { exports } = linked.manifest;
  if (!exports)
    return finder.at([joinPath(linked.folder, linked.subpath)], isFolder || linked.subpath === '.');
  const hasSubpaths = Object.keys(asRecord(exports)).some((key) => key.startsWith('.'));
  return finder.listedIn(linked, hasSubpaths ? exports : { '.': exports }, linked.subpath);
}

class ModuleFinder {
  constructor(
    readonly files: CodeFiles,
    readonly language: keyof typeof EXTENSIONS,
  ) {}

  /** The module at the first of these paths that has one, as a file or as a folder. */
  async at(paths: readonly string[], isFolder: boolean): Promise<string | undefined> {
    for (const path of paths) {
      for (const extensions of EXTENSIONS[this.language]) {
        const file = isFolder ? undefined : await this.#first(this.#spellings(path, extensions));
        if (file) return file;
        const manifest = (await readSettings(this.files, joinPath(path, 'package.json'))) ?? {};
        const entries = [manifest.main, manifest.module, manifest.browser].flatMap(asTexts);
        if (entries.length > 0) return this.#sourceOfAll(path, entries);
        const index = await this.#first(extensions.map((extension) => joinPath(path, `index${extension}`)));
        if (index) return index;
      }
    }
    return undefined;
  }

  /** The module that a package's `exports` or `imports` give for a name. */
  async listedIn({ folder }: Package, table: unknown, name: string): Promise<string | undefined> {
    const entry = entryFor(asRecord(table), name);
    if (!entry) return undefined;
    const targets = targetsIn(entry.target).map((target) => target.split('*').join(entry.star));
    return targets.every((target) => target.startsWith('./'))
      ? this.#sourceOfAll(folder, targets)
      : undefined;
  }

  /** Which of a package's targets counts depends on who loads it, so all must be built from one file. */
  async #sourceOfAll(folder: string, targets: readonly string[]): Promise<string | undefined> {
    const sourceOf = async (path: string): Promise<string | undefined> =>
      (await this.#entry(path)) ?? this.#builtInto(folder, path);
    return theSame(await inTurn(targets, (target) => sourceOf(joinPath(folder, target))));
  }

  #entry(path: string): Promise<string | undefined> {
    const extensions = EXTENSIONS[this.language].flat();
    return this.#first([path, joinPath(path, 'index')].flatMap((each) => this.#spellings(each, extensions)));
  }

  /** The file that TypeScript compiles to a path, which is seldom in Git. */
  async #builtInto(folder: string, path: string): Promise<string | undefined> {
    for (const name of ['tsconfig.build.json', 'tsconfig.json']) {
      const config = await readTsconfig(this.files, joinPath(folder, name));
      const { outDir, rootDir, include = [] } = config ?? {};
      const root = rootDir ?? theSame(include);
      if (outDir !== undefined && root !== undefined && isWithin(outDir, path))
        return this.#entry(joinPath(root, below(outDir, path)));
    }
    return undefined;
  }

  #spellings(path: string, extensions: readonly string[]): string[] {
    if (/\.(?:[cm]?tsx?|json|vue|svelte)$/.test(path)) return [path];
    if (!/\.[cm]?jsx?$/.test(path)) return extensions.map((extension) => path + extension);
    // TypeScript names a module by the file that it compiles to.
    const sources = [path.replace(/js(x?)$/, 'ts$1'), path.replace(/\.js$/, '.tsx')];
    return this.language === 'typescript' ? [...sources, path] : [path, ...sources];
  }

  async #first(paths: readonly string[]): Promise<string | undefined> {
    for (const path of paths) if ((await this.files.read(path)) !== undefined) return path;
    return undefined;
  }
}

/** The files under all conditions, such as `import` and `browser`. `types` has no values. */
function targetsIn(target: unknown): string[] {
  const targets: string[] = [];
  const waiting = [target];
  for (const each of waiting) {
    if (typeof each === 'string') targets.push(each);
    for (const [condition, inner] of typeof each === 'object' ? Object.entries(each ?? {}) : [])
      if (!condition.startsWith('types')) waiting.push(inner);
  }
  return targets;
}

function theSame(paths: readonly (string | undefined)[]): string | undefined {
  return new Set(paths).size === 1 ? paths[0] : undefined;
}
