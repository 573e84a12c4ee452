import frameScript from './frame.ts?script';
import { type FrameMessage, loadData, siteRoot } from './shared.js';

interface Resources {
  css?: string[];
  scripts?: string[];
  bodyClass?: string;
}

const MOST_HEIGHT = 3000;
const WIDTHS = { least: 160, most: 3840 };

/** The project's files as `data:` URLs, by address. A sandbox may load no `file:` URL. */
let embedded: Record<string, string> = {};

const attribute = (text: string): string => text.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const resourcesOf = (element: Element | null | undefined): Resources =>
  JSON.parse((element as HTMLElement | null)?.dataset.resources ?? '{}');

/** Without `allow-same-origin`, an example can reach neither the page nor its storage. */
function createFrame(preview: HTMLElement, fitted: boolean): HTMLIFrameElement {
  const [common, own] = [
    resourcesOf(document.documentElement),
    resourcesOf(preview.closest('[data-resources]')),
  ];
  const all = (kind: 'css' | 'scripts'): string[] =>
    [...(common[kind] ?? []), ...(own[kind] ?? [])].map((url) => attribute(embedded[url] ?? url));
  // An isolated example is the whole of its document; an embedded one gets some room around it.
  const room = 'isolated' in preview.dataset ? '' : 'padding: 16px !important;';
  const fit = fitted ? 'height: auto !important; min-height: 0 !important;' : '';
  const markup = preview.dataset.markup?.replace(
    /(\.\.\/files\/[^\s"'<>()#?]+)(?:\?[^\s"'<>()#]*)?/g,
    (whole, url) => embedded[url] ?? whole,
  );
  // A browser gives the body the attributes of a wrapper's `<body>` tag, but for those that it has already.
  const wrapperClass = /^<body\b[^>]*?\sclass=["']([^"']*)/i.exec(markup ?? '')?.[1] ?? '';
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.title = preview.dataset.label ?? 'Preview';
  frame.srcdoc = [
    `<!doctype html><html lang="${attribute(document.documentElement.lang)}"><meta charset="utf-8"><title>Preview</title>`,
    `<base href="${attribute(new URL('files/', siteRoot()).href)}"><script>${frameScript}</script>`,
    '<style>:where(body) { display: flow-root; }</style>',
    ...all('css').map((url) => `<link rel="stylesheet" href="${url}">`),
    `<style>html, body { ${fit} } body { margin: 0 !important; ${room} }</style>`,
    ...all('scripts').map((url) => `<script defer src="${url}"></script>`),
    `<body class="${attribute(`${common.bodyClass ?? ''} ${wrapperClass}`.trim())}">${markup}`,
  ].join('');
  return frame;
}

/** Only previews near the viewport have a frame, so a page of a thousand stays light. */
export async function setUpPreviews(): Promise<void> {
  if (!document.querySelector('.preview')) return;
  if (location.protocol === 'file:') embedded = await loadData('embedded');
  const near = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting && !target.firstChild) target.append(createFrame(target as HTMLElement, true));
      }
    },
    { rootMargin: '600px' },
  );
  const far = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) if (!isIntersecting) target.replaceChildren();
    },
    { rootMargin: '3000px' },
  );
  for (const preview of document.querySelectorAll<HTMLElement>('.preview')) {
    if (preview.dataset.height) preview.style.height = `${preview.dataset.height}px`;
    near.observe(preview);
    far.observe(preview);
  }
  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | null>) => {
    const home = [...document.querySelectorAll('iframe')].find(
      (frame) => frame.contentWindow === source,
    )?.parentElement;
    if (!home || typeof data !== 'object' || !data) return;
    if ('escape' in data) home.closest('dialog')?.close();
    else if (home.matches('.preview:not([data-height])'))
      home.style.height = `${Math.min(MOST_HEIGHT, Math.max(24, Number(data.height) || 0))}px`;
  });
  setUpWidths();
}

/** Undefined fits the example to the page. */
export function setWidth(example: Element, width: number | undefined): void {
  const viewport = example.querySelector<HTMLElement>('.viewport');
  const stage = viewport?.parentElement;
  if (!viewport || !stage) return;
  viewport.style.width = width ? `${Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, width)))}px` : '';
  // A wider one scrolls, which the keyboard must be able to do too.
  stage.tabIndex = stage.scrollWidth > stage.clientWidth ? 0 : -1;
}

function setUpWidths(): void {
  const shown = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const input = target.closest('.example')?.querySelector<HTMLInputElement>('.width input');
      if (input && input !== document.activeElement) input.value = String(Math.round(contentRect.width));
    }
  });
  for (const viewport of document.querySelectorAll('.viewport')) shown.observe(viewport);

  addEventListener('input', ({ target }) => {
    const input = target as HTMLInputElement;
    const example = input.closest('.width')?.closest('.example');
    // While "1024" is being typed, "10" is not meant.
    if (example && !(input.valueAsNumber < WIDTHS.least)) setWidth(example, input.valueAsNumber || undefined);
  });
  addEventListener('pointerdown', (event) => {
    const handle = (event.target as Element).closest<HTMLElement>('.handle');
    const example = handle?.closest('.example');
    const viewport = handle?.previousElementSibling;
    if (!handle || !example || !viewport) return;
    const offset = viewport.clientWidth - event.clientX;
    handle.setPointerCapture(event.pointerId);
    handle.onpointermove = (move) =>
      handle.hasPointerCapture(move.pointerId) && setWidth(example, Math.max(1, offset + move.clientX));
    (document.activeElement as HTMLElement | null)?.blur();
    event.preventDefault();
  });
}

export function openFullWindow(example: Element): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.full');
  const choice = dialog?.querySelector('select');
  const previews = [...example.querySelectorAll<HTMLElement>('.preview')];
  if (!dialog || !choice || previews.length === 0) return;
  const show = (): void =>
    dialog.lastElementChild?.replaceChildren(
      createFrame(previews[choice.selectedIndex] as HTMLElement, false),
    );
  choice.replaceChildren(...previews.map(({ dataset }) => new Option(dataset.label)));
  choice.onchange = show;
  dialog.onclose = () => dialog.lastElementChild?.replaceChildren();
  show();
  dialog.showModal();
}
