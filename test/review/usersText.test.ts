import { expect, it } from 'vitest';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { kss, repo } from '../support/project.js';
import { doc, reviewOf } from '../support/review.js';

it('keeps the tags that a sentence or a title names in the comment', async () => {
  const comment = (word) =>
    kss('The <slot> tag', '', `Wrap it in a <template> tag, ${word}.`, 'Styleguide a');
  const report = markdownReport(
    await reviewOf({ 'a.css': comment('once') }, { 'a.css': comment('twice') }),
    {},
  );
  expect(report).toContain('<b>The &#60;slot&#62; tag</b>');
  expect(report).toContain('Wrap it in a &#60;template&#62; tag, <del>once</del> <b><ins>twice</ins></b>.');
});

it('prints no escape codes, and keeps them in JSON', () => {
  const codes = '\x1b[2J \x9b31m';
  const project = repo({ 'a.md': doc('# A\n\nOld text here') });
  project.write({ 'a.md': doc(`# A\n\nOld text here ${codes}\n\n# B ${codes}\n\n~~~\n${codes}\n~~~`) });
  for (const command of ['diff', 'diff --format markdown', 'diff --format json', 'build --json']) {
    const { stdout } = project.run(...command.split(' '));
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
    expect(stdout).toContain(command.endsWith('json') ? '\\u001b[2J \\u009b31m' : '\\x1b[2J \\x9b31m');
  }
});
