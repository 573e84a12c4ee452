import { createFrame, loadEmbedded } from './createFrame.js';
import { arrange, arrangeAll } from './grids.js';
import { setUpWidth } from './previewWidth.js';
import type { FrameMessage } from './shared.js';

const MOST_HEIGHT = 3000;
/** A screen of a grid has dozens of frames. Loaded all at once, they would hold up scrolling. */
const MOST_LOADING = 6;
/** A frame that loads for longer than this makes way for the next. */
const TURN_MS = 1000;

const nearby = new Set<HTMLElement>();
/** Those of them that are ready for a frame, and have none yet. */
const waiting = new Set<HTMLElement>();
let loading = 0;

/** Only previews near the viewport have a frame, so a page of a thousand stays light. */
export async function setUpPreviews(): Promise<void> {
  if (!document.querySelector('.preview')) return;
  setUpWidth();
  await loadEmbedded();
  void arrangeAll();
  const near = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const preview = target as HTMLElement;
        if (isIntersecting) {
          nearby.add(preview);
          void enqueue(preview);
        } else {
          nearby.delete(preview);
          waiting.delete(preview);
        }
      }
    },
    { rootMargin: '600px' },
  );
  const far = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) if (!isIntersecting) target.replaceChildren();
    },
    { rootMargin: '1500px' },
  );
  for (const preview of document.querySelectorAll<HTMLElement>('.preview')) {
    if (preview.dataset.height) setHeight(preview, Number(preview.dataset.height));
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
      setHeight(home, Math.min(MOST_HEIGHT, Math.max(24, Number(data.height) || 0)));
  });
}

/** The frame gets the height, and its box as much of it as is left after scaling. */
function setHeight(preview: HTMLElement, height: number): void {
  preview.style.setProperty('--height', `${height}px`);
  preview.style.height = `calc(${height}px * var(--scale, 1))`;
}

async function enqueue(preview: HTMLElement): Promise<void> {
  // An example that may become a grid gets its frames once its variants have their places.
  const viewport = preview.closest('.viewport');
  if (viewport) await arrange(viewport);
  if (nearby.has(preview) && !preview.firstChild) waiting.add(preview);
  loadWaiting();
}

/** What is in view goes first. */
function loadWaiting(): void {
  if (loading >= MOST_LOADING) return;
  const isInView = (preview: Element): boolean => {
    const { top, bottom } = preview.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  const preview = [...waiting].find(isInView) ?? [...waiting][0];
  if (!preview) return;
  waiting.delete(preview);
  loading++;
  const frame = preview.appendChild(createFrame(preview, true));
  void new Promise((resolve) => {
    frame.onload = resolve;
    setTimeout(resolve, TURN_MS);
  }).then(() => {
    loading--;
    loadWaiting();
  });
}
