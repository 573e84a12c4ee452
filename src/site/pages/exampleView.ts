import type { Example } from '../../model/note.js';
import type { Section } from '../../model/page.js';
import { markupFor } from '../../previews/markup/modifierState.js';
import { wrap, wrapperOf } from '../../previews/markup/wrapper.js';
import type { PreviewAssets } from '../../previews/previewAssets.js';
import type { RenderedExample } from '../../previews/templates/runTemplates.js';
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
  section: Section,
  resources: string,
  assets: PreviewAssets,
  html: HtmlContext,
): Promise<ExampleView[]> {
  const { examples, details } = section;
  const lead = examples.find(({ preview }) => preview);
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
    const previews = example?.preview
      ? await previewsOf(example, example === lead, section, assets, html)
      : [];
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

async function previewsOf(
  example: RenderedExample,
  isLead: boolean,
  section: Section,
  assets: PreviewAssets,
  html: HtmlContext,
): Promise<PreviewView[]> {
  const label = `Preview: ${example.title || section.title}`;
  const wrapper = wrapperOf(section, example);
  const previews: PreviewView[] = [
    {
      label,
      modifier: false,
      descriptionHtml: false,
      markup: await assets.withMedia(wrap(example.code, wrapper), section),
    },
  ];
  const withModifiers = isLead || example.template !== undefined;
  for (const modifier of withModifiers ? (section.details.modifiers ?? []) : []) {
    const markup = wrap(
      example.states?.get(modifier.name) ??
        markupFor(example, isLead ? modifier : { name: modifier.name, description: '' }),
      wrapper,
    );
    if (isLead) assets.checkModifier(modifier.name, markup, section);
    previews.push({
      label: `${label}, ${modifier.name}`,
      modifier: modifier.name,
      descriptionHtml: await inlineHtml(modifier.description, html),
      markup: await assets.withMedia(markup, section),
    });
  }
  return previews;
}
