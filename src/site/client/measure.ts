// Runs inside a hidden preview. It is sent the markup of each variant, and answers with their sizes.
import type { Size } from './shared.js';

const DRAWN = 'svg, img, canvas, video, iframe, object, input, button, select, textarea, progress, meter';

/** Makes the body as narrow as its content, whatever layout the project gives its pages. */
const SHRUNK = 'display: flow-root; width: max-content; min-width: 0; flex: none; transition: none;';

function isPainted(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    element.matches(DRAWN) ||
    style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    style.borderWidth !== '0px' ||
    // A glyph from `::before` has no box to measure, and is at the left only if the text is.
    (!element.firstChild && !/start|left/.test(style.textAlign))
  );
}

/** The boxes of what can be seen. A bare `<div>` around an icon is as wide as the frame, but shows nothing. */
function visibleBoxes(element: Element): DOMRect[] {
  const texts = [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
  const boxes = texts.map((text) => {
    const range = new Range();
    range.selectNode(text);
    return range.getBoundingClientRect();
  });
  if (element !== document.body && isPainted(element)) boxes.push(element.getBoundingClientRect());
  return element.matches(DRAWN) ? boxes : [...boxes, ...[...element.children].flatMap(visibleBoxes)];
}

const picturesLoaded = (parent: Element): Promise<unknown> =>
  Promise.allSettled(
    [...parent.querySelectorAll('img')].map((image) => Object.assign(image, { loading: 'eager' }).decode()),
  );

async function sizeOf(markup: string): Promise<Size> {
  const { body } = document;
  body.innerHTML = markup;
  // A script does not run here, and might draw anything.
  if (body.querySelector('script')) return { width: innerWidth, height: innerHeight };
  for (const sprites of body.querySelectorAll('[data-docstrata-sprites]')) sprites.remove();
  await picturesLoaded(body);
  // A font starts to load only when a layout needs it.
  body.getBoundingClientRect();
  await document.fonts.ready;
  const boxes = visibleBoxes(body);
  const padding = Number.parseFloat(getComputedStyle(body).paddingRight);
  const height = Math.max(body.offsetHeight, ...boxes.map(({ bottom }) => bottom));
  const { cssText } = body.style;
  body.style.cssText += SHRUNK.replaceAll(';', ' !important;');
  const narrowest = body.offsetWidth;
  body.style.cssText = cssText;
  const width = Math.max(narrowest, ...boxes.map(({ right }) => right + padding));
  return { width: width > 2 * padding ? Math.ceil(width) : 0, height: Math.ceil(height) };
}

addEventListener('message', async ({ source, data }: MessageEvent<string[]>) => {
  if (source !== parent) return;
  // A frame in another process may learn its width after it has loaded.
  while (innerWidth === 0) await new Promise((resolve) => setTimeout(resolve, 20));
  // All pictures are asked for at once, rather than each in its turn.
  await picturesLoaded(Object.assign(document.createElement('div'), { innerHTML: data.join('') }));
  const sizes: Size[] = [];
  for (const markup of data) sizes.push(await sizeOf(markup));
  parent.postMessage({ sizes }, '*');
});
