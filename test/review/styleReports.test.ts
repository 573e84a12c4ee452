import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, it } from 'vitest';
import { jsonReport } from '../../src/review/report/jsonReport.js';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { textReport } from '../../src/review/report/textReport.js';

const section = (title, parents = []) => ({ page: 'ui.md', id: title.toLowerCase(), title, parents });
const [BUTTONS, DIALOG, LOGIN] = ['Buttons', 'Dialog', 'Login form'].map((title) => section(title));
const sections = (length) => Array.from({ length }, (_, index) => section(`Part ${index}`));

const cause = (more = {}, reached = [BUTTONS]) => ({
  selector: '.button',
  property: 'border',
  before: '1px solid',
  after: '9px dotted red',
  conditions: [],
  path: 'base/button.css',
  line: 14,
  side: 'head',
  external: false,
  reached: reached.map((each) => ({ section: each, previews: [`${each.id}-1`] })),
  ...more,
});
const reviewOf = (styles, changes = []) => ({
  changes,
  stale: [],
  baseIncomplete: false,
  styles: {
    changes: [],
    unshown: [],
    sectionCount: 50,
    needCompiling: [],
    uncompared: [],
    problems: [],
    ...styles,
  },
});
const link = ({ path, line }, side) => `https://example.com/${side}/${path}#L${line}`;
const text = (styles) => textReport(reviewOf(styles), new Proxy({}, { get: () => String }));
const markdown = (styles, options = {}) => markdownReport(reviewOf(styles), { link, ...options });

describe('the terminal', () => {
  it('puts causes that reach the same components together, the widest first', () => {
    const changes = [
      cause({ selector: '.dialog', property: 'top', before: undefined, after: '0', line: 1 }, [DIALOG]),
      cause({ property: 'color', before: 'red', after: undefined, side: 'base', line: 20 }, [
        BUTTONS,
        DIALOG,
        LOGIN,
      ]),
      cause({}, [BUTTONS, DIALOG, LOGIN]),
    ];
    expect(text({ changes })).toBe(`No changes to the text.

Styles change in 3 components
  Buttons, Dialog, Login form
    .button  border: 1px solid → 9px dotted red   base/button.css:14
    .button  color: red (removed)   base/button.css:20 in the base
  Dialog
    .dialog  top: 0 (added)   base/button.css:1
`);
  });

  it.each([
    ['.a:hover', [':hover'], ''],
    ['.a:hover', ['@media print', ':hover'], ', under @media print'],
    ['.a:focus-visible', [':focus'], ', under :focus'],
    ['.a:not(:hover)', [':hover'], ', under :hover'],
    [':root', ['@container (width > 1px)', ':hover'], ', under @container (width > 1px) and :hover'],
  ])('adds to %s only those of %j that it does not show', (selector, conditions, words) => {
    expect(text({ changes: [cause({ selector, conditions })] })).toContain(`dotted red${words}   base/`);
  });

  it.each([
    [50, 50, 'All 50 components change.'],
    [40, 50, 'Nearly all components change, 40 of 50.'],
    [39, 50, 'Part 10, Part 11 and 27 more'],
    [3, 3, 'Part 0, Part 1, Part 2'],
  ])('words a reach of %i in %i components', (reach, sectionCount, words) => {
    expect(text({ changes: [cause({}, sections(reach))], sectionCount })).toContain(` ${words}\n`);
  });

  it('tells sections with one title apart', () => {
    const reached = [section('Sizes', ['Buttons']), section('Sizes', ['Icons']), section('Tabs', ['Menus'])];
    expect(text({ changes: [cause({}, reached)] })).toContain('  Buttons › Sizes, Icons › Sizes, Tabs\n');
  });

  it('cuts long values around their first difference', () => {
    const [before, after] = ['old', 'new'].map(
      (word) => `url(${'A'.repeat(5000)}${word}${'B'.repeat(5000)})`,
    );
    expect(text({ changes: [cause({ before, after })] })).toMatch(
      /border: …A{20}oldB{55}… → …A{20}newB{55}… /,
    );
  });

  it('lists unshown rules once each, then the notes', () => {
    const unshown = [
      ...['top', 'left', 'color', 'margin'].map((property) => cause({ selector: '.toast', property })),
      cause({ selector: '@keyframes spin', property: '', line: 30 }),
    ];
    const problems = [{ path: 'a.css', line: 2, message: 'Unclosed block' }];
    expect(text({ unshown, problems })).toBe(`No changes to the text.

2 changed rules that no example shows
  .toast  top, left, color and 1 more   base/button.css:14
  @keyframes spin  (added)   base/button.css:30

a.css:2: note: Unclosed block
`);
  });

  it('prints nothing that a terminal or a workflow runner obeys', () => {
    const hostile = '::error::x ##[error]y \x1b[2J\n::warning::z';
    const changes = [cause({ selector: hostile, after: hostile, path: hostile }, [section(hostile)])];
    const styles = { changes, unshown: changes, problems: [{ path: hostile, line: 1, message: hostile }] };
    for (const report of [text(styles), markdownReport(reviewOf(styles), {}), jsonReport(reviewOf(styles))])
      expect(report).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]/mu);
    expect(JSON.parse(jsonReport(reviewOf(styles))).styles[0].title).toBe(hostile);
    expect(text({ changes: [cause({ selector: '::selection' })] })).toContain('    ::selection  border');
  });
});

describe('the comment', () => {
  it("links to the head's line, to the base's for what went, and not to an external file", () => {
    const report = markdown({
      changes: [
        cause(),
        cause({ after: undefined, side: 'base', line: 15 }),
        cause({ path: 'node_modules/x.css', external: true }),
      ],
    });
    expect(report.match(/https:[^)]*/g)).toEqual([
      'https://example.com/head/base/button.css#L14',
      'https://example.com/base/base/button.css#L15',
    ]);
    expect(report).toContain('in <code>node&#95;modules/x.css:14</code>');
  });

  it.each([
    [undefined, 'add <code>--compile</code>'],
    ['input', 'the input <code>compile: true</code>'],
    ['untrusted', 'If you trust it, check it out'],
  ])('says in one line how to turn compiling on: %s', (compileAdvice, words) => {
    const lines = markdown({ needCompiling: ['a.scss'] }, { compileAdvice })
      .trim()
      .split('\n\n');
    expect(lines).toEqual(['**Documentation:** No changes to the text.', expect.stringContaining(words)]);
    expect(lines[1]).toContain('were not compared');
  });

  it('keeps selectors, values and titles text', () => {
    const hostile = '`a` *b* [c](d) <img src=x> </code> @team #123';
    const changes = [cause({ selector: hostile, after: hostile, conditions: [hostile] }, [section(hostile)])];
    const problems = [{ path: hostile, line: 1, message: hostile }];
    const report = markdown({ changes, unshown: changes, problems }, { link: undefined });
    const tree = JSON.stringify(fromMarkdown(report));
    expect(tree).not.toMatch(/"type":"(?:inlineCode|emphasis|link)"/);
    expect(new Set(report.match(/(?<=<\/?)\w+/g))).toEqual(new Set(['b', 'code']));
    expect(report.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@team|#123/);
  });

  it('makes no links of the addresses in a value', () => {
    const after = 'url(https://a.test/logo@2x.png) www.a.test';
    expect(markdown({ changes: [cause({ after })] })).toContain(
      '<code>url(https&#58;//a.test/logo<!---->@2x.png) www&#46;a.test</code>',
    );
  });

  const parts = sections(300);
  const many = Array.from({ length: 5000 }, (_, line) =>
    cause({ selector: `.größe-${line}`, after: `${line}px`, line }, [parts[line % 300]]),
  );
  const edits = (length) =>
    sections(length).map((each) => ({
      ...each,
      kind: 'added',
      reasons: [],
      before: '',
      after: 'word '.repeat(200),
    }));

  it.each([
    { most: 65_536, unit: 'characters' },
    { most: 600_000, unit: 'bytes' },
  ])('keeps to $most $unit with thousands of causes, and shows all of the documentation', (limit) => {
    const report = markdownReport(reviewOf({ changes: many, unshown: many }, edits(40)), { link, limit });
    expect(limit.unit === 'bytes' ? Buffer.byteLength(report) : report.length).toBeLessThanOrEqual(
      limit.most,
    );
    expect(report.match(/\(added\)<\/summary>/g)).toHaveLength(40);
    const leftOut = Number(/leave out ([\d,]+) lines/.exec(report)[1].replace(',', ''));
    expect(report.match(/größe/g).length + leftOut).toBe(10_000);
    expect(report.match(/<details/g).length).toBe(report.match(/<\/details>/g).length);
  });

  it('still shows the first style changes when the documentation fills the comment', () => {
    const limit = { most: 65_536, unit: 'characters' };
    const report = markdownReport(reviewOf({ changes: many }, edits(200)), { link, limit });
    expect(report.length).toBeLessThanOrEqual(limit.most);
    expect(report.match(/größe/g).length).toBeGreaterThan(10);
  });
});

describe('the JSON', () => {
  it('lists every section that is reached, with uncut values', () => {
    const parts = sections(50);
    const after = 'x'.repeat(500);
    const changes = [cause({ after }, parts), cause({ property: 'top' }, [parts[0]])];
    const { styles } = JSON.parse(jsonReport(reviewOf({ changes })));
    const { reached, external, ...first } = changes[0];
    expect(styles).toHaveLength(50);
    expect(styles[0]).toEqual({
      page: 'ui.md',
      id: 'part 0',
      title: 'Part 0',
      changes: [first, expect.objectContaining({ property: 'top' })],
      previews: ['part 0-1'],
    });
  });

  it('has its keys when no stylesheet changed', () => {
    expect(JSON.parse(jsonReport({ changes: [], stale: [] }))).toMatchObject({
      styles: [],
      styleNotes: { unshown: [], needCompiling: [], uncompared: [], problems: [] },
    });
  });
});

describe('summing up', () => {
  const icon = (name) => `url("data:image/svg+xml,%3Csvg id='${name}' transform='scale(2)'%3E%3C/svg%3E")`;
  const icons = sections(300).map((each, line) =>
    cause({ selector: `.i${line}`, property: 'mask', before: icon(line), after: icon(`new${line}`), line }, [
      each,
    ]),
  );

  it.each(['changes', 'unshown'])('gives 300 rewritten icons one line among the %s', (key) => {
    const styles = { [key]: icons };
    expect(
      text(styles)
        .match(/.*button\.css.*/g)
        .map((line) => line.trim()),
    ).toEqual(['.i0, .i1, .i2 and 297 more  mask: 300 embedded files changed   base/button.css:0']);
    expect(markdown(styles).match(/#L\d/g)).toHaveLength(1);
  });

  it('shows no encoded picture, in a value or in an example', () => {
    const [before, after] = ['AAAA', 'BBBB'].map(
      (end) => `<img src="data:image/png;base64,${'iVBOR'.repeat(9)}${end}">`,
    );
    const review = reviewOf({ changes: icons.slice(0, 1) }, [
      { ...BUTTONS, kind: 'changed', reasons: [], before, after },
    ]);
    for (const report of [
      textReport(review, new Proxy({}, { get: () => String })),
      markdownReport(review, {}),
    ]) {
      expect(report).not.toMatch(/iVBOR|%3C|scale/);
      expect(new Set(report.match(/data:image\/[\w+]+…\w{6}/g)).size).toBe(4);
    }
  });

  it.each([
    ['padding: 1em', '2em', 'padding: 1em → padding-left: 2em'],
    ['2em', 'padding: 1em', 'padding-left: 2em → padding: 1em'],
    ['padding: 1em', undefined, 'padding: 1em (removed)'],
  ])('names each property once when %s gives way to %s', (before, after, words) => {
    expect(text({ changes: [cause({ property: 'padding-left', before, after })] })).toContain(
      `.button  ${words}  `,
    );
  });

  it('says in one line what feeds the styles and was not compared', () => {
    const styles = { uncompared: ['a.scss', 'kit'] };
    expect(text(styles)).toContain('were not compared: a.scss, kit.\n');
    expect(markdown(styles)).toContain('were not compared: <code>a.scss</code>, <code>kit</code>.');
  });
});
