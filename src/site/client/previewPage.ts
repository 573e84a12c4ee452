// Runs on the page that shows one preview alone.
import { createFrame, loadEmbedded } from './createFrame.js';
import { closeOrCopy, markupButton, showMarkup } from './markup.js';
import { type FrameMessage, siteRoot } from './shared.js';

/** Keeps an example from making the page taller than browsers can take a picture of. */
const MOST_HEIGHT = 16_000;
/** How long to wait for a loaded frame to say that it is drawn. One in a background tab never does. */
const PATIENCE_MS = 3000;
/** How long the Markup button stays after the pointer has moved. */
const SHOWN_MS = 3000;
/** The frame fills the page, and a browser keeps a pointer that is over it from the page. */
const TELL_OF_POINTER = `<script>for (const type of ['pointermove', 'pointerdown'])
  addEventListener(type, () => parent.postMessage('pointer', '*'))</script>`;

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
  const { markup = '', code = markup } = preview.dataset;
  preview.append(frame, code && hiddenButton(code, frame));
}

/** The page is used for screenshots, so it shows the button, and loads the site's styles, only when a reader asks. */
function hiddenButton(code: string, frame: HTMLIFrameElement): HTMLElement {
  document.head.appendChild(document.createElement('style')).textContent = `
    .show-markup { position: fixed; right: 12px; bottom: 12px; padding: 6px 12px; border: 1px solid #8a91a1;
      border-radius: 6px; background: #fff; color: #1b1f2a; font: 14px system-ui, sans-serif; opacity: 0; }
    .show-markup:is(:hover, :focus) { opacity: 1; }
    @media print { .show-markup { display: none; } }`;
  const href = new URL('static/site.css', siteRoot).href;
  const styles = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  styles.onload = styles.onerror = () => showMarkup(document.title, code);
  addEventListener('click', closeOrCopy);
  const button = markupButton(() =>
    styles.isConnected ? showMarkup(document.title, code) : document.head.append(styles),
  );
  frame.srcdoc = frame.srcdoc.replace('<script', `${TELL_OF_POINTER}<script`);
  addEventListener(
    'message',
    ({ data }) => data === 'pointer' && button.animate({ opacity: [1, 1] }, SHOWN_MS),
  );
  return button;
}

void show(document.querySelector('[data-markup]') as HTMLElement);
