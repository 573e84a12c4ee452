import { createFrame, loadEmbedded } from './createFrame.js';
import type { FrameMessage } from './shared.js';

const MOST_HEIGHT = 3000;
const WIDTHS = { least: 160, most: 3840 };

/** Only previews near the viewport have a frame, so a page of a thousand stays light. */
export async function setUpPreviews(): Promise<void> {
  if (!document.querySelector('.preview')) return;
  await loadEmbedded();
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
