import GithubSlugger from 'github-slugger';
import type { Variable } from '../../base/model/details.js';
import { ROLE_VERBS } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { toKey } from '../../base/text/toKey.js';
import { capitalize } from '../../base/text/wording.js';
import { inReadingOrder } from '../../engine/collate/resolveLayers.js';
import { renderTables } from '../../engine/render/renderDetails.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { wrap, wrapperOf } from '../../styles/markup/wrapper.js';
import { withEmoji } from '../html/emoji.js';
import { inlineHtml, markdownToHtml } from '../html/markdownToHtml.js';
import { exampleViews } from './exampleView.js';
import { foldedSections, withOwnIds } from './foldedSections.js';
import { LayerMarks } from './layerMarks.js';
import type { PageContext } from './pageContext.js';

/**
 * What the `section` template is given. Fields that end in `Html` are safe; all others are text.
 * `live` is the section in whose fold this one stands, and whose styles it gets.
 */
export async function sectionView(written: Section, context: PageContext, live?: Section): Promise<object> {
  const { text, map, assets, urlOf, renderPartial } = context;
  const html = { ...context.html, origin: written.origins[0] ?? context.page.claimant };
  const section = { ...written, details: text.details(written, true) };
  const { badges = [], colors = [], fonts = [], modifiers = [], ...tabular } = section.details;
  if (tabular.fields && wrapperOf(section))
    tabular.fields = tabular.fields.filter(({ name }) => name !== 'wrapper');
  const marks = new LayerMarks(section, context.layerNames);
  const resources = live ? assets.resourcesOf(live, true) : assets.resourcesOf(written);
  const showLive = async (markup: string): Promise<string> =>
    renderPartial('figure', {
      label: `Figure in ${section.title}`,
      resources: JSON.stringify(assets.resourcesOf(live ?? section, true)),
      markup: await assets.withMedia(markup, section),
    });

  let bodyHtml = '';
  for (const [index, markdown] of text.apart(section.passages, section.depth).entries()) {
    const origin = section.passages[index] ?? html.origin;
    bodyHtml += marks.onPassage(index, await markdownToHtml(markdown, { ...html, showLive, origin }));
  }
  const examples = await exampleViews(section, {
    ...context,
    html,
    resources,
    marks,
    isFolded: Boolean(live),
  });
  const tablesHtml = await marks.onTables(
    examples.some(({ hasPreviews }) => hasPreviews) ? tabular : { ...tabular, modifiers },
    async (details) => {
      const tables = renderTables(details);
      return tables.length > 0 ? markdownToHtml(tables.join('\n\n'), html) : '';
    },
  );
  const related = [];
  for (const other of live ? [] : assets.relatedTo(written)) {
    const markup = await assets.withMedia(
      wrap(other.examples[0]?.code ?? '', wrapperOf(other, other.examples[0])),
      other,
    );
    related.push({
      title: other.title,
      url: urlOf(other),
      label: `Preview: ${other.title}`,
      markup,
      resources: JSON.stringify(assets.resourcesOf(other)),
    });
  }
  const specimen = async (variable: Variable, style: string): Promise<object> => ({
    name: variable.name,
    value: variable.value,
    style,
    descriptionHtml: (await inlineHtml(variable.description, html)) + marks.on(variable),
  });
  const folded = [];
  for (const hidden of context.layerNames.size > 0 ? foldedSections(written) : []) {
    // Its headings must not take the anchors of those that are in force.
    const apart = { ...context, html: { ...context.html, slugger: new GithubSlugger() } };
    folded.push(await assets.withoutWarnings(() => sectionView(hidden, apart, written)));
  }
  const own = (html: string): string => (live ? withOwnIds(html, section.anchor) : html);

  return {
    id: section.id,
    anchor: section.anchor,
    level: Math.min(6, section.depth),
    title: section.title,
    titleHtml: titleHtml(section.title),
    layerHtml: live ? '' : marks.onHeading(),
    fields: section.data,
    badges: [...new Set(badges)].map((badge) => ({
      name: capitalize(badge),
      kind: toKey(badge),
      layerHtml: marks.on(badge),
    })),
    bodyHtml: own(bodyHtml),
    examples,
    hasColors: colors.length > 0,
    colors: await Promise.all(
      colors.map((color) => specimen(color, styleFor('background', resolved(color, colors)))),
    ),
    hasFonts: fonts.length > 0,
    fonts: await Promise.all(
      fonts.map((font) => specimen(font, styleFor(fontProperty(font), resolved(font, fonts)))),
    ),
    tablesHtml: own(tablesHtml),
    hasRelated: related.length > 0,
    related,
    isFolded: Boolean(live),
    hasFolded: folded.length > 0,
    folded,
    replacedBy: marks.leadName,
    hasLayers: section.layers.length > 0,
    layers: [
      ...new Map(
        inReadingOrder(section.layers).map((layer) => [`${layer.origin.role} ${layer.origin.path}`, layer]),
      ).values(),
    ].map(({ origin, applied }) => ({
      role: `${capitalize(ROLE_VERBS[origin.role])} in`,
      path: origin.path,
      url: (!origin.external && map.sourceUrl(origin.path)?.concat(`#L${origin.line}`)) || false,
      overridden: !applied,
    })),
  };
}

export function titleHtml(title: string): string {
  return title
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? `<code>${escapeHtml(part)}</code>` : escapeHtml(withEmoji(part))))
    .join('');
}

/** A variable that only names another of the list has that one's value. */
function resolved({ value }: Variable, all: readonly Variable[]): string {
  return all.find(({ name }) => value === name || value === `var(${name})`)?.value ?? value;
}

function fontProperty({ name, value }: Variable): string {
  if (/^(?:[1-9]00|bold|bolder|lighter)$/.test(value)) return 'font-weight';
  if (/^[\d.]+$/.test(value) || /line|leading/.test(name)) return 'line-height';
  if (/^-?[\d.]+[a-z%]+$/.test(value)) return /spacing|tracking/.test(name) ? 'letter-spacing' : 'font-size';
  return /\d[a-z%]+[ /]/.test(value) ? 'font' : 'font-family';
}

/** Empty for a value that could be more than one plain value, or load something. */
function styleFor(property: string, value: string): string {
  const functions = value.match(/[\w-]*\(/g) ?? [];
  const plain =
    /^[\p{L}\p{N}\s#%.,/()'"+-]*$/u.test(value) &&
    functions.every((name) =>
      /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|(?:linear|radial)-gradient)\($/.test(name),
    );
  return plain ? `${property}: ${value}` : '';
}
