import { projectAt, projectIn } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { generateBase, review } from '../../src/jobs/review.js';
import { commitSnapshot } from '../../src/repository/snapshot/storedSnapshot.js';
import { openWorkspace } from '../../src/repository/snapshot/workspace.js';
import { kss } from './project.js';

/** A KSS comment of seven lines with one example. */
export function component(title, markup, ...modifiers) {
  const listed = modifiers.length > 0 ? [...modifiers.map((name) => `${name} - A variant.`), ''] : [];
  return kss(title, '', ...listed, `Markup: ${markup}`, `Styleguide ${title.toLowerCase()}`);
}

/** The settings file for such comments. */
export function siteSettings(site, rest = {}) {
  return { 'docstrata.config.json': { dialects: ['kss-node'], site, ...rest } };
}

/** `Review.styles`, as `diff` works it out. Without a `head` commit, the head is the working tree or the index. */
export async function stylesOf(project, { base = 'HEAD', head = '', staged = false, compile = false } = {}) {
  const workspace = await openWorkspace(project.dir);
  const at = (name) => commitSnapshot(workspace.repository, project.git('rev-parse', name));
  const options = { staged, cache: false };
  const now = await generate(
    await (head ? projectAt(workspace, at(head), options) : projectIn(workspace, options)),
  );
  return (await review(await generateBase(at(base), now), now, compile)).styles;
}

/** Each change on one line: `Button: color red → blue at a.css:8`. */
export function changesIn({ changes }) {
  return changes.map(
    ({ reached, property, before = 'none', after = 'none', path, line }) =>
      `${reached.map(({ section }) => section.title).join(', ')}: ${property} ${before} → ${after} at ${path}:${line}`,
  );
}
