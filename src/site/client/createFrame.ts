import frameScript from './frame.ts?script';
import { type CodeEdit, loadData, siteRoot } from './shared.js';

interface Resources {
  css?: string[];
  scripts?: string[];
  htmlClass?: string;
  bodyClass?: string;
  /** The address of each of an example's previews, from the top of the site. */
  urls?: string[];
  /** The example's markup, unless its author hides that, and what makes the markup of each preview from it. */
  code?: string;
  edits?: CodeEdit[];
}

/** The project's files as `data:` URLs, by address. A sandbox may load no `file:` URL. */
let embedded: Record<string, string> = {};

export async function loadEmbedded(): Promise<void> {
  if (location.protocol === 'file:') embedded = await loadData('embedded');
}

const attribute = (text: string): string => text.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
export const resourcesOf = (element: Element | null | undefined): Resources =>
  JSON.parse((element as HTMLElement | null)?.dataset.resources ?? '{}');

export function markupOf(preview: HTMLElement): string | undefined {
  return preview.dataset.markup?.replace(
    /(\.\.\/files\/[^\s"'<>()#?]+)(?:\?[^\s"'<>()#]*)?/g,
    (whole, url) => embedded[url] ?? whole,
  );
}

/** Without `allow-same-origin`, an example can reach neither the page nor its storage. */
export function createFrame(preview: HTMLElement, fitted: boolean): HTMLIFrameElement {
  const [common, own] = [
    resourcesOf(document.documentElement),
    resourcesOf(preview.closest('[data-resources]')),
  ];
  const all = (kind: 'css' | 'scripts'): string[] =>
    [...(common[kind] ?? []), ...(own[kind] ?? [])].map((url) => attribute(embedded[url] ?? url));
  // An isolated example is the whole of its document; an embedded one gets some room around it.
  const room = 'isolated' in preview.dataset ? '' : 'padding: 16px !important;';
  const fit = fitted ? 'height: auto !important; min-height: 0 !important;' : '';
  const markup = markupOf(preview);
  // A browser gives the body the attributes of a wrapper's `<body>` tag, but for those that it has already.
  const wrapperClass = /^<body\b[^>]*?\sclass=["']([^"']*)/i.exec(markup ?? '')?.[1] ?? '';
  const rootClass = common.htmlClass ? ` class="${attribute(common.htmlClass)}"` : '';
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.title = preview.dataset.label ?? 'Preview';
  frame.srcdoc = [
    `<!doctype html><html lang="${attribute(document.documentElement.lang)}"${rootClass}><meta charset="utf-8"><title>Preview</title>`,
    `<base href="${attribute(new URL('files/', siteRoot).href)}"><script${fitted ? ' data-fitted' : ''}>${frameScript}</script>`,
    '<style>:where(body) { display: flow-root; }</style>',
    ...all('css').map((url) => `<link rel="stylesheet" href="${url}">`),
    `<style>html, body { ${fit} } body { margin: 0 !important; ${room} }</style>`,
    ...all('scripts').map((url) => `<script defer src="${url}"></script>`),
    `<body class="${attribute(`${common.bodyClass ?? ''} ${wrapperClass}`.trim())}">${markup}`,
  ].join('');
  return frame;
}
