import type { Page, Section } from '../../../base/model/page.js';
import { cached } from '../../../base/text/cached.js';
import { joinPath } from '../../../base/text/paths.js';
import { importTargets } from '../../../code/languages/stylesheet/importTargets.js';
import { parseAddress } from '../../../engine/links/addresses.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import type { Use } from '../../../repository/traverse/uses.js';
import { compilerFor } from '../../compilers/findCompiler.js';
import { isUrl, pathFrom } from '../../siteFiles.js';
import type { Stylesheet } from '../../styledPreview.js';
import { hasOwnCss, homeCssOf, involvedIn } from '../sectionStyles.js';
import { type CompiledStyles, compileStored } from './compileStored.js';
import { readStored } from './storedFiles.js';

/** Why a stylesheet's CSS is not known. `unreadable` is mostly for what Git does not hold. */
export type Gap = 'missing' | 'unreadable' | 'uncompiled' | 'failed';

/** The stylesheets that a section's previews load on one side of a review. */
export interface SectionStyles {
  sheets: Stylesheet[];
  /** The paths of those, and of all that they import. */
  paths: Set<string>;
  /** The others that the previews would load, by path or URL. */
  gaps: Map<string, Gap>;
}

/** A stylesheet with all that its imports name, or the name of one that cannot be had. */
type Loaded = (Stylesheet & { named: Loaded[] }) | { path: string; gap: Gap };

/** Finds the rules without parsing the stylesheet, which may be broken, or need no comparing. */
const IMPORT_OR_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|@import((?:"[^"\n]*"|'[^'\n]*'|[^;{}])*)/gi;

/** The stylesheets that the site would give each preview, taken from a snapshot and not from the disk. */
export class StoredStyles {
  /** Undefined unless `compile` was called and had work to do. */
  compiled: CompiledStyles | undefined;
  readonly #traversal: Traversal;
  readonly #named: readonly string[] | undefined;
  readonly #sections: Map<string, Section>;
  readonly #loaded = new Map<string, Loaded>();
  readonly #lists = new Map<string, Promise<SectionStyles>>();

  /** `named` is `site.css` of the settings. */
  constructor(traversal: Traversal, pages: readonly Page[], named: readonly string[] | undefined) {
    this.#traversal = traversal;
    this.#named = named?.map((name) => (isUrl(name) ? name : joinPath(name)));
    const sections = pages.flatMap((page) => (page.layout === 'prose' ? [] : page.sections));
    this.#sections = new Map(sections.map((section) => [section.id, section]));
  }

  /** Runs the project's code. Without this call, whatever needs a compiler is a gap. */
  async compile(): Promise<void> {
    const entries = this.#named?.filter((name) => !isUrl(name) && compilerFor(name)) ?? [];
    const styled = [...this.#sections.values()].filter(hasOwnCss);
    if (entries.length > 0 || styled.length > 0)
      this.compiled = await compileStored(this.#traversal, entries, styled);
  }

  /** Sections that load the same stylesheets get the same object. */
  of(section: Section): Promise<SectionStyles> {
    const homes = this.#named || hasOwnCss(section) ? [] : homeCssOf(section);
    const key = hasOwnCss(section) ? `own ${section.id}` : `home ${homes.join('\0')}`;
    return cached(this.#lists, key, async () => {
      const loaded: Loaded[] = [];
      for (const name of this.#named ?? []) loaded.push(await this.#load(name, 'setting'));
      for (const path of homes) loaded.push(await this.#load(path, 'siteLink'));
      return collect([...loaded, ...(hasOwnCss(section) ? await this.#ownOf(section) : [])]);
    });
  }

  async #ownOf(section: Section): Promise<Loaded[]> {
    const parts = this.compiled?.own;
    if (!parts)
      return [{ path: section.layers[0]?.origin.path ?? '', gap: this.compiled ? 'failed' : 'uncompiled' }];
    const wanted = [
      ...parts.filter((part) => !part.section),
      ...involvedIn(section, this.#sections).flatMap(
        ({ id }) => parts.findLast((part) => part.section?.id === id) ?? [],
      ),
    ];
    const loaded: Loaded[] = [];
    for (const { path, css, locate, section: owner } of wanted) {
      const key = `own ${path}\0${owner?.id}`;
      loaded.push(this.#loaded.get(key) ?? (await this.#add(key, { path, css, locate })));
    }
    return loaded;
  }

  async #load(path: string, use: Use): Promise<Loaded> {
    const key = `${use} ${path}`;
    const known = this.#loaded.get(key);
    if (known) return known;
    if (isUrl(path)) return { path, gap: 'unreadable' };
    if (use === 'setting' && compilerFor(path)) {
      const compiled = this.compiled?.entries.get(path);
      if (!compiled) return { path, gap: this.compiled ? 'failed' : 'uncompiled' };
      return this.#add(key, { path, css: compiled.css, locate: compiled.locate });
    }
    const stored = await readStored(this.#traversal, path, use);
    if (typeof stored === 'string') return { path, gap: stored };
    return this.#add(key, { path: stored.path, css: stored.text });
  }

  /** The stylesheet is known before its imports are read, which ends a cycle. */
  async #add(key: string, content: Omit<Stylesheet, 'imports'>): Promise<Loaded> {
    const imports = new Map<string, Stylesheet>();
    const sheet = { ...content, imports, named: [] as Loaded[] };
    this.#loaded.set(key, sheet);
    for (const [, params = ''] of sheet.css.matchAll(IMPORT_OR_COMMENT)) {
      const written = importTargets(params)[0]?.address ?? '';
      const address = parseAddress(written, 'html')?.path;
      if (!address && !isUrl(written)) continue;
      const imported = await this.#load(address ? pathFrom(sheet.path, address) : written, 'stylesheet');
      sheet.named.push(imported);
      if ('css' in imported) imports.set(written, imported);
    }
    return sheet;
  }
}

function collect(loaded: readonly Loaded[]): SectionStyles {
  const all = new Set(loaded);
  for (const each of all) if ('css' in each) for (const next of each.named) all.add(next);
  return {
    sheets: loaded.filter((each) => 'css' in each),
    paths: new Set([...all].filter((each) => 'css' in each).map(({ path }) => path)),
    gaps: new Map([...all].filter((each) => 'gap' in each).map(({ path, gap }) => [path, gap])),
  };
}
