import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Place } from '../../base/model/diagnostic.js';
import { errorMessage, ignoringErrors } from '../../base/model/errors.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { SiteFiles } from '../../styles/siteFiles.js';

/** The build that needs no other file and is no module, so that it also loads from disk. */
const MERMAID_FILE = 'mermaid/dist/mermaid.min.js';

/** Math and diagrams. What they need is loaded, and put in the site, only when a text has one. */
export class AddOns {
  /** To add to the site's stylesheet. */
  styles = '';
  readonly #workspace: Workspace;
  readonly #site: SiteFiles;
  #obstacle: string | undefined;

  constructor(workspace: Workspace, site: SiteFiles) {
    this.#workspace = workspace;
    this.#site = site;
  }

  /** Undefined for TeX that cannot be shown, which is reported. */
  async mathml(tex: string, display: boolean, place: Place): Promise<string | undefined> {
    const { toMathml, MATH_STYLES } = await import('./mathml.js');
    try {
      const html = toMathml(tex, display);
      this.styles = MATH_STYLES;
      return html;
    } catch (error) {
      // Temml goes on to quote the formula.
      const cause = errorMessage(error).replace(/ at (?:position \d+|end of input):.*|\n.*/s, '');
      this.#site.advise(place, `the site shows this formula as text: ${cause.trim().replace(/\.$/, '')}.`);
      return undefined;
    }
  }

  /** Whether the diagram at `place` can be drawn. Only one diagram gets advice, as the mend is the same for all. */
  canDraw(place: Place): boolean {
    this.#obstacle ??= this.#copyMermaid();
    if (!this.#obstacle) return true;
    const message = `the site shows Mermaid diagrams as code, because ${this.#obstacle}. Run npm install --save-dev mermaid.`;
    // Advice on a folded diagram is dropped, so the first diagram may not be the one.
    if (![...this.#site.advice.values()].some((each) => each.message === message))
      this.#site.advise(place, message);
    return false;
  }

  /** Gives the reason why that is impossible, or else ''. */
  #copyMermaid(): string {
    const fromProject = createRequire(join(this.#workspace.directory, 'package.json'));
    const file = ignoringErrors(() => fromProject.resolve(MERMAID_FILE));
    const path = file && this.#workspace.between('', file);
    const script = path ? this.#site.readOrRefusal(path, 'asset') : undefined;
    if (!Buffer.isBuffer(script)) return script ? `${path} ${script}` : 'the project has no mermaid package';
    this.#site.files.set('static/mermaid.js', script);
    return '';
  }
}
