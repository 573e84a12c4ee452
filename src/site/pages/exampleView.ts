import type { Example } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { listPreviews, type Preview } from '../../styles/previews/listPreviews.js';
import { codeHtml, inlineHtml } from '../html/markdownToHtml.js';
import type { PageContext } from './pageContext.js';
import { previewUrl } from './previewPages.js';

interface PreviewView {
  /** Of its own page, from the top of the site. */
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
  isolated: boolean;
  height: number | false;
  resources: string;
  previews: PreviewView[];
  hasPreviews: boolean;
  tabs: TabView[];
  hasTabs: boolean;
}

export async function exampleViews(
  section: Section,
  resources: object,
  context: PageContext,
): Promise<ExampleView[]> {
  const { page, assets } = context;
  const { examples, details } = section;
  const listed = listPreviews(page.path, section, assets.stylingOf(section));
  const compiled = assets.compiledCss(section);
  // The section's own code goes with its first example, or stands alone.
  const sources = [
    ...(details.code ?? []).map(({ code, syntax }) => ({ name: 'Source', code, syntax })),
    ...(compiled ? [{ name: 'CSS', code: compiled, syntax: 'css' }] : []),
  ];
  const views: ExampleView[] = [];
  for (const [index, example] of (examples.length === 0 && sources.length > 0
    ? [undefined]
    : examples
  ).entries()) {
    const previews: PreviewView[] = [];
    for (const preview of listed)
      if (preview.example === example) previews.push(await previewView(preview, section, resources, context));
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
      isolated: example?.type === 'isolated',
      height: Number.parseInt(String(example?.options.height), 10) || false,
      // The addresses go with the resources, which every theme's template already passes on to the browser.
      resources: JSON.stringify({ ...resources, urls: previews.map(({ url }) => url) }),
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

async function previewView(
  preview: Preview,
  section: Section,
  resources: object,
  { assets, html, shownPreviews }: PageContext,
): Promise<PreviewView> {
  const { id, example, modifier, wrapped } = preview;
  const name = example.title || section.title;
  const title = modifier ? `${name}, ${modifier.name}` : name;
  const markup = await assets.withMedia(wrapped, section);
  assets.check(preview, markup, section);
  shownPreviews.push({
    id,
    section: section.id,
    title,
    markup,
    isolated: example.type === 'isolated',
    resources,
  });
  return {
    url: previewUrl(id),
    label: `Preview: ${title}`,
    modifier: modifier ? modifier.name : false,
    descriptionHtml: modifier ? await inlineHtml(modifier.description, html) : false,
    markup,
  };
}
