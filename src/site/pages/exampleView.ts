import type { Example } from '../../model/note.js';
import type { Section } from '../../model/page.js';
import { listPreviews, type Preview } from '../../previews/listPreviews.js';
import type { PreviewAssets } from '../../previews/previewAssets.js';
import { codeHtml, type HtmlContext, inlineHtml } from '../html/markdownToHtml.js';

interface PreviewView {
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
  page: string,
  section: Section,
  resources: string,
  assets: PreviewAssets,
  html: HtmlContext,
): Promise<ExampleView[]> {
  const { examples, details } = section;
  const listed = listPreviews(page, section);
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
      if (preview.example === example) previews.push(await previewView(preview, section, assets, html));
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
      resources,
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
  { example, isLead, modifier, wrapped }: Preview,
  section: Section,
  assets: PreviewAssets,
  html: HtmlContext,
): Promise<PreviewView> {
  const label = `Preview: ${example.title || section.title}`;
  if (modifier && isLead) assets.checkModifier(modifier.name, wrapped, section);
  return {
    label: modifier ? `${label}, ${modifier.name}` : label,
    modifier: modifier ? modifier.name : false,
    descriptionHtml: modifier ? await inlineHtml(modifier.description, html) : false,
    markup: await assets.withMedia(wrapped, section),
  };
}
