import { groupBy } from '../../base/text/groupBy.js';
import { joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { importTargets } from '../../code/languages/stylesheet/importTargets.js';

/** Strings and addresses are matched too, since a comment cannot start in one. */
const COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)\n]*\))|\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;
const IMPORT = /(?:@(?:import|use|forward|require)\b|\b(?:json|load-css)\()((?:,\s*\n|[^;\n])*)/g;

/** A stylesheet without its comments and empty lines. */
export function codeOf(text: string): string {
  return text
    .replace(COMMENT, '$1')
    .replace(/\s+/g, (space) => space.replace(/^[\s\S]*\n/, '\n'))
    .trim();
}

/** `scss/forms/_index.scss` and `scss/forms.min.css` are both `scss/forms`. */
function stemOf(path: string): string {
  return path
    .replace(/(?:\.min)?\.(?:p?css|s[ac]ss|less|styl|stylus)$/, '')
    .replace(/(?<=^|\/)_(?=[^/]*$)/, '')
    .replace(/\/index$/, '');
}

/** What a project's stylesheets are made from, by the names in their imports. No compiler runs, so load paths are guessed. */
export class StyleSources {
  readonly #texts: ReadonlyMap<string, string>;
  readonly #byName: Map<string, string[]>;

  /** `texts` has every stylesheet, and any other file that one might import. */
  constructor(texts: ReadonlyMap<string, string>) {
    this.#texts = texts;
    this.#byName = groupBy(texts.keys(), (path) => nameOf(stemOf(path)));
  }

  /** The files that a CSS file may be built from, such as `scss/app.scss` for `dist/app.min.css`. */
  entriesOf(css: string): string[] {
    const namesakes = this.#byName.get(nameOf(stemOf(css))) ?? [];
    const compiled = namesakes.filter((path) => !path.endsWith('.css'));
    if (compiled.length > 0) return compiled;
    return namesakes.filter((path) => path !== css && !/(?:^|\/)(?:dist|build)\/|\.min\.css$/.test(path));
  }

  /** These files and all that they import. An address that leads to no file stays as it is, and may name a package. */
  reachedFrom(entries: readonly string[]): Set<string> {
    const reached = new Set(entries);
    for (const path of reached) {
      const text = this.#texts.get(path) ?? '';
      if (text.search(IMPORT) === -1) continue;
      for (const [, params = ''] of codeOf(text).matchAll(IMPORT)) {
        for (const { address } of importTargets(params)) {
          const files = this.#find(address, parentOf(path));
          for (const each of files.length > 0 ? files : [address]) reached.add(each);
        }
      }
    }
    return reached;
  }

  #find(address: string, folder: string): string[] {
    const wildcard = address.search(/\*|[@#]\{/);
    if (wildcard >= 0) {
      const start = joinPath(folder, address.slice(0, wildcard));
      return [...this.#texts.keys()].filter((path) => path.startsWith(start));
    }
    if (this.#texts.has(joinPath(folder, address))) return [joinPath(folder, address)];
    const [near, ending] = [stemOf(joinPath(folder, address)), stemOf(address).replace(/^[~@./]*\//, '')];
    const namesakes = this.#byName.get(nameOf(near)) ?? [];
    const beside = namesakes.filter((path) => stemOf(path) === near);
    return beside.length > 0 ? beside : namesakes.filter((path) => `/${stemOf(path)}`.endsWith(`/${ending}`));
  }
}
