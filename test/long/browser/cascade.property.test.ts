import fc from 'fast-check';
import properties from 'mdn-data/css/properties.json' with { type: 'json' };
import { expect, it } from 'vitest';
import { compareStyles } from '../../../src/review/styles/compareStyles.js';
import { FIREFOX, open } from '../support/browser.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const MARKUP = [
  '<div class="a"><p class="b">x <i>y</i></p></div>',
  '<p class="a b" data-k="V">x</p><span class="m:c">y</span>',
  '<h2 class="b"><a href="#" id="k">x</a></h2>',
  '<ul><li class="a">x<li style="color: var(--c, teal)"><button class="b">y</button></ul>',
  '<div class="a" dir="rtl"><b class="b" style="animation: k 1s paused">x</b></div>',
];
const SELECTORS =
  `* | :root | body | .dark p | p | i | h2 | a | button | .a | .b | .a.b | #k | .a .b | .a > * | .a + *
  | .m\\:c | [data-k="V"] | [data-k="v"] | [data-k="v" i] | li:first-child | :not(.a) | :where(.b) | :is(#k, i)
  | :has(> .b) | .a::before | .b:after | .a | .b | .a | .b | .b::hover | .a:frist-child | .a > | [data-k=1] | :not(:hovr)`.split(
    /\s+\|\s/,
  );
/** Each stylesheet draws on one group, so that its declarations meet. */
const GROUPS = [
  `color: red; color: #f00; color: blue; color: inherit; color: currentColor; color: var(--c); color: var(--d, tan);
  color: revert-layer; --c: red; --c: green; --d: var(--c); --c: initial; all: unset; all: revert; color: #12;
  colour: red; color: var(c); --c: 1px; color: rgb(255 0, 0); color: "red"`,
  `--n: 1px; --n: 2em; --n: 0; --n: 0px; margin: 0; margin: 1px 2px; margin-left: 2px; margin-left: var(--n);
  margin-inline-start: 3px; margin-right: 4px; margin-block: 1px 4px; margin-top: 1rem; margin-top: inherit;
  margin-left: calc(var(--n) + 5px); margin-left: calc(9px+1px); margin-left: 10; margin: 1px, 2px; font-size: 10px;
  margin-left: var(--n)px; margin-left: 2 px`,
  `font-size: 10px; font-size: 2em; font-size: inherit; font-weight: bold; font-weight: inherit; font: 12px/2 serif;
  line-height: 150%; line-height: 2; font-variant-numeric: tabular-nums; font-variant: small-caps; font: 12px;
  font-kerning: none; font: inherit; font-family: serif; font-family: "serif"; font-weight: 700px`,
  `border: 1px solid; border-top: 2px dotted red; border-color: blue; border-left-style: none; border: 1px soild;
  border-image: linear-gradient(red, tan) 1; border-inline-start: 3px solid; background: red; background-color: tan;
  background: linear-gradient(top, red, tan); content: "a"; content: "A"; content: none; content: a; color: red`,
  `-webkit-line-clamp: 2; -webkit-line-clamp: 3; line-clamp: 2; -webkit-transform: scale(2); transform: scale(3);
  transform: none; word-wrap: break-word; overflow-wrap: anywhere; white-space: nowrap; text-wrap: wrap;
  display: -webkit-box; display: -ms-flexbox; display: flex; flex: 1 0; flex: 1 0px; -webkit-flex: 2;
  page-break-after: always; break-after: avoid; -webkit-user-select: none; user-select: text`,
].map((group) => group.split(/;\s+/));
const AROUND = [
  ...Array(10).fill(''),
  ...`@layer x | @layer y | @layer x.z | @media screen | @media print | .a | @scope (.a) | @scope (body)
  | @supports (display: grid) | @container style(--c: red) | @starting-style`.split(/\s+\|\s/),
];
/** Conditions that do not hold in the test's page. What is named only under these is no false alarm. */
const NEVER_MET = /print|starting-style|selector\(|frist|hovr/;
/** What may stand before a rule. */
const BEFORE = [
  ...Array(30).fill(''),
  ';',
  '@keyframes k { from { opacity: 0.1 } }',
  '@keyframes k { from { opacity: 0.2; opacity: 1px } }',
  '@property --c { syntax: "<color>"; inherits: false; initial-value: pink }',
  '@property --n { syntax: "<length>"; inherits: true; initial-value: 7px }',
];

function ruleFrom(group) {
  const declaration = fc
    .tuple(
      fc.constantFrom(...group),
      fc.constantFrom(...Array(16).fill(''), ...Array(3).fill(' !important'), ' !imporant'),
    )
    .map((parts) => parts.join(''));
  return fc.record({
    before: fc.constantFrom(...BEFORE),
    around: fc.constantFrom(...AROUND),
    selectors: fc.array(fc.constantFrom(...SELECTORS), { minLength: 1, maxLength: 2 }),
    declarations: fc.array(declaration, { minLength: 1, maxLength: 3 }),
  });
}
const EDITS = {
  add: (rules, at, other) => rules.toSpliced(at, 0, other),
  remove: (rules, at) => rules.toSpliced(at, 1),
  move: (rules, at) => [...rules.toSpliced(at, 1), rules[at]],
  restyle: (rules, at, { declarations }) => rules.with(at, { ...rules[at], declarations }),
  reselect: (rules, at, { selectors }) => rules.with(at, { ...rules[at], selectors }),
  spoil: (rules, at) => rules.with(at, { ...rules[at], selectors: [...rules[at].selectors, '.1'] }),
};
const change = fc
  .constantFrom(...GROUPS.map(ruleFrom))
  .chain((rule) =>
    fc.tuple(
      fc.array(rule, { minLength: 4, maxLength: 12 }),
      fc.constantFrom(...Object.values(EDITS)),
      fc.nat(),
      rule,
    ),
  )
  .map(([rules, edit, at, other]) => [cssOf(rules), cssOf(edit(rules, at % rules.length, other))]);

function cssOf(rules) {
  const texts = rules.map(({ before, around, selectors, declarations }) => {
    const text = `${selectors.join(', ')} { ${declarations.join('; ')} }`;
    return before + (around ? `${around} { ${text} }` : text);
  });
  return texts.join('\n');
}

/** Runs in the browser, and tells for each change and markup whether any computed property differs. */
function differences({ changes, markup, inherited }) {
  const all = [...getComputedStyle(document.body)];
  const notInherited = all.filter((name) => !inherited.includes(name));
  const read = (element, pseudoElement, names) => {
    const style = getComputedStyle(element, pseudoElement);
    if (pseudoElement && /^(?:none|normal)$/.test(style.content)) return '';
    return names.map((name) => style.getPropertyValue(name));
  };
  const stylesWith = (css, html) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
    document.body.innerHTML = html;
    const around = [document.documentElement, document.body];
    return [...around, ...document.body.querySelectorAll('*')]
      .map((element) => [
        read(element, '', around.includes(element) ? notInherited : all),
        read(element, '::before', all),
        read(element, '::after', all),
      ])
      .join();
  };
  document.body.className = 'dark';
  return changes.map(([before, after]) =>
    markup.map((html) => stylesWith(before, html) !== stylesWith(after, html)),
  );
}

it('names the previews whose computed styles differ in Chromium, and few others', async ({ skip }) => {
  if (FIREFOX) skip('Chromium is the oracle');
  const changes = fc.sample(change, { seed: SEED, numRuns: RUNS });
  const { page } = await open('about:', 'blank');
  await page.setContent('<!doctype html><body>');
  const inherited = Object.keys(properties).filter((name) => properties[name].inherited);
  const differing = await page.evaluate(differences, { changes, markup: MARKUP, inherited });

  const results = changes.flatMap((sides, index) => {
    const [before, after] = sides.map((css) => [{ path: 'a.css', css, imports: new Map() }]);
    const previews = MARKUP.map((markup) => ({
      markup,
      wrapper: undefined,
      bodyClass: 'dark',
      before,
      after,
    }));
    const causes = compareStyles(previews).changes;
    const shown = causes.filter(({ conditions }) => !conditions.some((each) => NEVER_MET.test(each)));
    return previews.map((preview, position) => ({
      sides,
      markup: preview.markup,
      isNamed: causes.some((each) => each.previews.includes(preview)),
      isNamedAsShown: shown.some((each) => each.previews.includes(preview)),
      differs: differing[index][position],
    }));
  });
  expect(results.filter(({ differs, isNamed }) => differs && !isNamed)).toEqual([]);
  const named = results.filter(({ isNamedAsShown }) => isNamedAsShown);
  // The slips are named on purpose, though Chromium ignores them. Naming every preview would score about 0.2.
  expect(named.filter(({ differs }) => differs).length / named.length).toBeGreaterThan(0.55);
});
