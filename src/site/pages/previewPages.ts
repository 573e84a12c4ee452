import { escapeHtml } from '../../markdown/markdownText.js';
import pageScript from '../client/previewPage.ts?script';

export interface ShownPreview {
  id: string;
  /** The id of its section. */
  section: string;
  title: string;
  markup: string;
  /** The markup to copy. Empty where the author shows no code. */
  code: string;
  isolated: boolean;
  /** What it loads besides the common resources. */
  resources: object;
}

/** From the top of the site. An id needs no escaping. */
export function previewUrl(id: string): string {
  return `previews/${id}.html`;
}

/**
 * A page for each preview, and the list of them. What the pages share is in one script, so each holds little more
 * than its markup. Themes have no say here: a screenshot of the page must show the example alone.
 */
export function previewFiles(
  previews: readonly ShownPreview[],
  lang: string,
  commonResources: string,
): Map<string, string> {
  const list = previews.map(({ id, section, title }) => ({ id, section, title, url: previewUrl(id) }));
  const files = new Map(previews.map((preview) => [previewUrl(preview.id), pageOf(preview, lang)]));
  if (previews.length > 0) {
    const settings = `document.documentElement.dataset.resources = ${JSON.stringify(commonResources)};`;
    files.set('static/preview.js', `${settings}\n${pageScript}`);
  }
  return files.set('previews.json', `${JSON.stringify({ previews: list }, undefined, 2)}\n`);
}

/** The markup is only an attribute's text here. A static host sends no header that would sandbox the page itself. */
function pageOf({ title, markup, code, isolated, resources }: ShownPreview, lang: string): string {
  const data = `data-resources="${escapeHtml(JSON.stringify(resources))}" data-markup="${escapeHtml(markup)}"`;
  const ownCode = code === markup ? '' : ` data-code="${escapeHtml(code)}"`;
  return [
    `<!doctype html><html lang="${escapeHtml(lang)}" data-root="../"><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">',
    `<title>${escapeHtml(title)}</title>`,
    `<div ${data}${ownCode}${isolated ? ' data-isolated' : ''}></div>`,
    '<script src="../static/preview.js"></script>\n',
  ].join('\n');
}
