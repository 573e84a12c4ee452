import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareStyles } from '../../../src/review/styles/compareStyles.js';
import { open } from '../support/browser.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400);
const WIDTHS = [400, 1000];
const MARKUP = [
  '<div class="a"><p class="b">x <i>y</i></p></div>',
  '<p class="a b" data-k="V">x</p><span class="m:c">y</span>',
  '<h2 class="b"><a href="#" id="k">x</a></h2>',
  '<ul><li class="a">x<li style="color: var(--c, teal)"><button class="b">y</button></ul>',
];
const SELECTORS =
  `* | :root | body | .dark p | p | i | h2 | a | button | .a | .b | .a.b | #k | .a .b | .a > * | .a + *
  | .m\\:c | [data-k="V"] | [data-k="v"] | [data-k="v" i] | li:first-child | :not(.a) | :where(.b) | :is(#k, i)
  | :has(> .b) | .a::before | .b:after`.split(/\s+\|\s/);
const DECLARATIONS =
  `color: red; color: #f00; color: blue; color: inherit; color: currentColor; color: var(--c);
  color: var(--d, tan); color: revert-layer; --c: red; --c: green; --d: var(--c); --c: initial; --n: 1px; --n: 2em;
  margin: 0; margin: 1px 2px; margin-left: 2px; margin-left: var(--n); margin-inline-start: 3px; margin-block: 1px 4px;
  margin-top: 1rem; margin-top: inherit; font-size: 10px; font-size: 2em; font-size: inherit; font-weight: bold;
  font-weight: inherit; font: 12px/2 serif; line-height: 150%; line-height: 2; border: 1px solid; border-top: 2px dotted red;
  border-color: blue; border-left-style: none; background: red; background-color: tan; content: "a"; content: "A";
  content: none; all: unset; all: revert`.split(/;\s+/);
const PROPERTIES =
  `color margin-top margin-right margin-bottom margin-left font-size font-weight font-family font-style
  line-height border-top-width border-top-style border-top-color border-left-width border-left-style border-left-color
  background-color content display`.split(/\s+/);
const AROUND = ['', '', '', '', '@layer x', '@layer y', '@layer x.z', '@media (min-width: 700px)', '.a'];

const declaration = fc
  .tuple(fc.constantFrom(...DECLARATIONS), fc.constantFrom('', '', '', '', ' !important'))
  .map((parts) => parts.join(''));
const rule = fc.record({
  around: fc.constantFrom(...AROUND),
  selectors: fc.array(fc.constantFrom(...SELECTORS), { minLength: 1, maxLength: 2 }),
  declarations: fc.array(declaration, { minLength: 1, maxLength: 3 }),
});
const EDITS = {
  add: (rules, at, other) => rules.toSpliced(at, 0, other),
  remove: (rules, at) => rules.toSpliced(at, 1),
  move: (rules, at) => [...rules.toSpliced(at, 1), rules[at]],
  restyle: (rules, at, { declarations }) => rules.with(at, { ...rules[at], declarations }),
  reselect: (rules, at, { selectors }) => rules.with(at, { ...rules[at], selectors }),
  spoil: (rules, at) => rules.with(at, { ...rules[at], selectors: [...rules[at].selectors, '.1'] }),
};
const change = fc
  .tuple(
    fc.array(rule, { minLength: 4, maxLength: 12 }),
    fc.constantFrom(...Object.values(EDITS)),
    fc.nat(),
    rule,
  )
  .map(([rules, edit, at, other]) => [cssOf(rules), cssOf(edit(rules, at % rules.length, other))]);

function cssOf(rules) {
  const texts = rules.map(({ around, selectors, declarations }) => {
    const text = `${selectors.join(', ')} { ${declarations.join('; ')} }`;
    return around ? `${around} { ${text} }` : text;
  });
  return texts.join('\n');
}

/** Runs in the browser. Nothing is laid out, so the values are computed ones. */
function stylesOf({ changes, markup, properties }) {
  document.documentElement.style.setProperty('display', 'none', 'important');
  document.body.className = 'dark';
  const read = (element, pseudoElement) => {
    const style = getComputedStyle(element, pseudoElement);
    if (pseudoElement && /^(?:none|normal)$/.test(style.content)) return '';
    return properties.map((name) => style.getPropertyValue(name));
  };
  return changes.map((sides) =>
    sides.map((css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets = [sheet];
      return markup.map((html) => {
        document.body.innerHTML = html;
        const elements = [...document.body.querySelectorAll('*')];
        const margins = [document.documentElement, document.body].map((element) => {
          const { margin, borderStyle, backgroundColor } = getComputedStyle(element);
          return [margin, borderStyle, backgroundColor];
        });
        const boxes = [document.documentElement, document.body, ...elements].map((element) => [
          read(element, '::before'),
          read(element, '::after'),
        ]);
        return JSON.stringify([margins, boxes, elements.map((element) => read(element, ''))]);
      });
    }),
  );
}

it('names the previews whose computed styles differ in Chromium, and few others', async () => {
  const changes = fc.sample(change, { seed: 1, numRuns: RUNS });
  const { page } = await open('about:', 'blank');
  await page.setContent('<!doctype html><body>');
  const styles = [];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 600 });
    styles.push(await page.evaluate(stylesOf, { changes, markup: MARKUP, properties: PROPERTIES }));
  }

  const results = changes.flatMap((sides, index) => {
    const [before, after] = sides.map((css) => [{ path: 'a.css', css, imports: new Map() }]);
    const previews = MARKUP.map((markup) => ({
      markup,
      wrapper: undefined,
      bodyClass: 'dark',
      before,
      after,
    }));
    const named = new Set(compareStyles(previews).changes.flatMap((each) => each.previews));
    return previews.map((preview, position) => ({
      sides,
      markup: preview.markup,
      isNamed: named.has(preview),
      differs: styles.some((atWidth) => atWidth[index][0][position] !== atWidth[index][1][position]),
    }));
  });
  expect(results.filter(({ differs, isNamed }) => differs && !isNamed)).toEqual([]);
  const named = results.filter(({ isNamed }) => isNamed);
  expect(named.filter(({ differs }) => differs).length / named.length).toBeGreaterThan(0.85);
});
