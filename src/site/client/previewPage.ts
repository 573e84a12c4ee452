// Runs on the page that shows one preview alone.
import { createFrame, loadEmbedded } from './createFrame.js';
import type { FrameMessage } from './shared.js';

/** Keeps an example from making the page taller than browsers can take a picture of. */
const MOST_HEIGHT = 16_000;
/** How long to wait for a loaded frame to say that it is drawn. One in a background tab never does. */
const PATIENCE_MS = 3000;

/**
 * Delays the window's `load` event until the returned function is called. Tools take their picture at `load`, and
 * the frame may be drawn and sized later. A child document that is still open holds the event back.
 */
function holdLoad(): () => void {
  const holder = document.body.appendChild(document.createElement('iframe'));
  holder.hidden = true;
  holder.contentDocument?.open();
  return () => holder.remove();
}

async function show(preview: HTMLElement): Promise<void> {
  const release = holdLoad();
  document.body.style.margin = '0';
  // As a dialog, like the full window, the page needs no landmark or heading, which would be judged with the example's.
  Object.assign(preview, { role: 'dialog', ariaModal: 'true', ariaLabel: document.title });
  // axe asks each page for a link past its navigation. There is none to pass, so the link takes no tab stop.
  preview.id = 'preview';
  preview.before(Object.assign(document.createElement('a'), { href: '#preview', hidden: true }));
  preview.dataset.label = `Preview: ${document.title}`;
  await loadEmbedded().catch(release);

  // A body as tall as the window would overflow it by the room that an embedded example gets.
  const frame = createFrame(preview, !('isolated' in preview.dataset));
  frame.style.cssText = 'display: block; width: 100%; height: 0; min-height: 100vh; border: 0';
  frame.onload = () => setTimeout(release, PATIENCE_MS);
  addEventListener('message', ({ source, data }: MessageEvent<FrameMessage | null>) => {
    if (source !== frame.contentWindow || typeof data !== 'object' || !data || !('height' in data)) return;
    frame.style.height = `${Math.min(MOST_HEIGHT, Number(data.height) || 0)}px`;
    if (data.drawn) release();
  });
  preview.append(frame);
}

// After a reload in the full window, the browser takes the way back for a step within this document.
const ownPath = location.pathname;
addEventListener('popstate', () => location.pathname !== ownPath && location.reload());
void show(document.querySelector('[data-markup]') as HTMLElement);
