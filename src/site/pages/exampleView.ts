import type { Example } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { withoutForcedStates } from '../../styles/markup/modifierState.js';
import { listPreviews, type Preview } from '../../styles/previews/listPreviews.js';
import type { CodeEdit } from '../client/shared.js';
import { codeHtml, inlineHtml } from '../html/markdownToHtml.js';
import type { LayerMarks } from './layerMarks.js';
import type { PageContext } from './pageContext.js';
import { previewUrl } from './previewPages.js';

interface SectionContext extends PageContext {
  resources: object;
  marks: LayerMarks;
  /** What a Replace hides gets no pages of its own, and its previews are not checked. */
  isFolded: boolean;
}

interface PreviewView {
  /** Of its own page, from the top of the site. Empty in a fold. */
  url: string;
  /** The iframe's accessible name. */
  label: string;
  modifier: string | false;
  descriptionHtml: string | false;
  markup: string;
}

interface TabView {
  id: string;
  name: string;
  html: string;
  selected: boolean;
}

/** Mustache looks a missing name up in the outer contexts, so every field is always set. */
interface ExampleView {
  title: string | false;
  layerHtml: string;
  isolated: boolean;
  height: number | false;
  resources: string;
  previews: PreviewView[];
  hasPreviews: boolean;
  tabs: TabView[];
  hasTabs: boolean;
}

export async function exampleViews(section: Section, context: SectionContext): Promise<ExampleView[]> {
  const { page, assets, resources, marks, isFolded } = context;
  const { examples, details } = section;
  const listed = listPreviews(page.path, section, assets.stylingOf(section));
  const compiled = !isFolded && assets.compiledCss(section);
  // The section's own code goes with its first example, or stands alone.
  const sources = [
    ...(details.code ?? []).map((source) => ({ ...source, name: marks.onTab('Source', source) })),
    ...(compiled ? [{ name: 'CSS', code: compiled, syntax: 'css' }] : []),
  ];
  const views: ExampleView[] = [];
  for (const [index, example] of (examples.length === 0 && sources.length > 0
    ? [undefined]
    : examples
  ).entries()) {
    const own = listed.filter((preview) => preview.example === example);
    const previews: PreviewView[] = [];
    for (const preview of own) previews.push(await previewView(preview, section, context));
    const code = example?.preview && example.showCode ? example.code : undefined;
    const edits =
      code === undefined ? undefined : own.map((preview) => editBetween(code, codeToCopy(preview)));
    const tabs = [
      ...(example && (example.showCode || !example.preview) ? codeOf(example) : []),
      ...(index === 0 ? sources : []),
    ].map(({ name, code, syntax }, position) => ({
      id: `${section.anchor}--${index}-${position}`,
      name,
      html: codeHtml(code, syntax),
      selected: position === 0,
    }));
    views.push({
      title: example?.title || false,
      layerHtml: example ? marks.on(example) : '',
      isolated: example?.type === 'isolated',
      height: Number.parseInt(String(example?.options.height), 10) || false,
      // The addresses and the code go with the resources, which every theme's template already passes on to the browser.
      resources: JSON.stringify({ ...resources, urls: previews.map(({ url }) => url), code, edits }),
      previews,
      hasPreviews: previews.length > 0,
      tabs,
      hasTabs: tabs.length > 0,
    });
  }
  return views;
}

function codeOf({ code, template, syntax }: Example): { name: string; code: string; syntax: string }[] {
  const name = syntax === 'html' ? 'Markup' : syntax.toUpperCase();
  return [
    { name, code, syntax },
    ...(template === undefined ? [] : [{ name: 'Template', code: template, syntax: 'handlebars' }]),
  ];
}

function codeToCopy({ modifier, markup }: Preview): string {
  return modifier ? withoutForcedStates(markup) : markup;
}

/** A modifier mostly changes a few letters, so a page with hundreds holds only those. */
function editBetween(plain: string, changed: string): CodeEdit {
  const most = Math.min(plain.length, changed.length);
  let [start, tail] = [0, 0];
  while (start < most && plain[start] === changed[start]) start++;
  while (start + tail < most && plain.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  return [start, plain.length - tail, changed.slice(start, changed.length - tail)];
}

async function previewView(
  preview: Preview,
  section: Section,
  { assets, html, shownPreviews, resources, marks, isFolded }: SectionContext,
): Promise<PreviewView> {
  const { id, example, modifier, wrapped } = preview;
  const name = example.title || section.title;
  const title = modifier ? `${name}, ${modifier.name}` : name;
  const markup = await assets.withMedia(wrapped, section);
  if (!isFolded) {
    assets.check(preview, markup, section);
    const code = example.showCode ? codeToCopy(preview) : '';
    const isolated = example.type === 'isolated';
    shownPreviews.push({ id, section: section.id, title, markup, code, isolated, resources });
  }
  return {
    url: isFolded ? '' : previewUrl(id),
    label: `Preview: ${title}`,
    modifier: modifier ? modifier.name : false,
    descriptionHtml: modifier ? (await inlineHtml(modifier.description, html)) + marks.on(modifier) : false,
    markup,
  };
}
