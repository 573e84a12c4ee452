import { isWithin, joinPath } from '../../../base/text/paths.js';
import type { Config } from '../../../engine/config/loadConfig.js';
import type { Project } from '../../../engine/config/project.js';
import { activeDialects } from '../../../engine/extract/activeDialects.js';
import { checkIgnore } from '../../../repository/git/checkIgnore.js';

const OUTS = ['documentation', 'docs-generated', 'docstrata-pages'];
const BOOK = 'styleguide';
const BOOKS = [BOOK, 'style-guide', 'patterns'];

/**
 * The settings with a place for the pages that Git does not ignore and no generated site shares, as the
 * old tool would empty it. With none to be had, they stay as they are.
 */
export async function chooseOut(
  project: Project,
  sites: readonly string[],
  notes: string[],
): Promise<Config> {
  const { workspace, config, overrides } = project;
  const isIgnored = async (...parts: string[]): Promise<boolean> =>
    (await checkIgnore(workspace.requireRepository('docstrata init'), [workspace.toRoot(joinPath(...parts))]))
      .size > 0;
  const objection = async (out: string): Promise<string | undefined> => {
    const site = sites.find((each) => isWithin(each, out) || (out !== '' && isWithin(out, each)));
    if (site !== undefined) return `${site}/ is the old tool's site`;
    return (await isIgnored(out, 'features.md')) ? `Git ignores ${out}/` : undefined;
  };

  const chosen = { ...config };
  const reason = overrides.out === undefined && (await objection(config.out));
  for (const out of reason ? OUTS : []) {
    if (await objection(out)) continue;
    notes.push(`${reason}, so the pages go to ${out}/.`);
    chosen.out = out;
    break;
  }
  // A rule such as `styleguide`, meant for the old site, holds at any depth.
  for (const folder of BOOKS) {
    if (await isIgnored(chosen.out, folder, 'README.md')) continue;
    if (folder === BOOK) break;
    for (const { name, dialect } of await activeDialects(project))
      if (dialect.writes.includes(`${BOOK}/`)) Object.assign(chosen, { [name]: { ...config[name], folder } });
    const [usual, instead] = [BOOK, folder].map((each) => joinPath(chosen.out, each));
    notes.push(`Git ignores ${usual}/, so the style guide goes to ${instead}/.`);
    break;
  }
  return chosen;
}
