import { createFrame, markupOf } from './createFrame.js';
import measureScript from './measure.ts?script';
import type { Size } from './shared.js';

/** So many small variants make a grid. */
const MANY = 8;
/** The largest variant that is small, with the room around it. */
const SMALL: Size = { width: 240, height: 180 };
/** How long to wait for sizes before the variants are left in rows. */
const PATIENCE_MS = 10_000;

const arranged = new Map<Element, Promise<void>>();
let round = 0;

const variantsIn = (viewport: Element): HTMLElement[] => [
  ...viewport.querySelectorAll<HTMLElement>(
    ':is(.viewport, .variant) > .preview:not([data-isolated], [data-height])',
  ),
];

/** Lays out every example, one after another, so that the page has its shape before the reader gets there. */
export async function arrangeAll(): Promise<void> {
  const own = ++round;
  arranged.clear();
  for (const viewport of document.querySelectorAll('.viewport:not(details:not([open]) *)'))
    if (own === round) await arrange(viewport);
}

/** Resolves when the example's variants stand in a grid, or are known to stay in rows. */
export function arrange(viewport: Element): Promise<void> {
  const done = arranged.get(viewport) ?? layOut(viewport as HTMLElement);
  arranged.set(viewport, done);
  return done;
}

async function layOut(viewport: HTMLElement): Promise<void> {
  const own = round;
  const previews = variantsIn(viewport);
  if (previews.length < MANY) return;
  const sizes = await measure(previews, viewport);
  if (own !== round) return;
  const isSmall = (size: Size | undefined): boolean =>
    size !== undefined && size.width <= SMALL.width && size.height <= SMALL.height;
  const small = sizes.filter((size) => isSmall(size) && size.width > 0);
  const isGrid = small.length >= MANY;
  viewport.classList.toggle('grid', isGrid);
  for (const [index, preview] of previews.entries()) {
    if (isGrid || preview.closest('.variant'))
      variantOf(preview).classList.toggle('small', isGrid && isSmall(sizes[index]));
  }
  if (!isGrid) return;
  viewport.style.setProperty('--cell-width', `${Math.max(...small.map(({ width }) => width))}px`);
  viewport.style.setProperty('--cell-height', `${Math.max(...small.map(({ height }) => height))}px`);
}

/** The element around a preview and its label. It is made here so that every theme has it. */
function variantOf(preview: HTMLElement): Element {
  const known = preview.closest('.variant');
  if (known) return known;
  const variant = Object.assign(document.createElement('div'), { className: 'variant' });
  const label = preview.previousElementSibling;
  preview.before(variant);
  variant.append(...(label?.matches('.modifier') ? [label] : []), preview);
  return variant;
}

/** One hidden frame measures all variants, since most of them have no frame until the reader comes near. */
function measure(previews: HTMLElement[], viewport: Element): Promise<Size[]> {
  const frame = createFrame(previews[0] as HTMLElement, true);
  frame.srcdoc = frame.srcdoc.replace('<script', () => `<script>${measureScript}</script><script`);
  frame.title = 'Measuring';
  frame.inert = true;
  frame.style.cssText = `position: fixed; top: 0; left: 0; opacity: 0; width: var(--preview-width, ${viewport.clientWidth}px)`;
  frame.onload = () => frame.contentWindow?.postMessage(previews.map(markupOf), '*');
  return new Promise((resolve) => {
    const finish = (sizes: Size[]): void => {
      removeEventListener('message', listen);
      frame.remove();
      resolve(sizes);
    };
    const listen = ({ source, data }: MessageEvent): void => {
      if (source === frame.contentWindow && Array.isArray(data?.sizes)) finish(data.sizes.filter(Boolean));
    };
    addEventListener('message', listen);
    setTimeout(finish, PATIENCE_MS, []);
    document.body.append(frame);
  });
}
