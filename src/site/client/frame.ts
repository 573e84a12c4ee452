// Runs inside each preview's sandbox.
import type { FrameMessage } from './shared.js';

/** Room for what is fixed to the viewport, which has no height of its own. */
const OVERLAY_HEIGHT = 400;
const MOST_MEASURED = 2000;

const isFitted = document.currentScript?.hasAttribute('data-fitted');
const tell = (message: FrameMessage): void => parent.postMessage(message, '*');

function contentHeight(): number {
  const { body } = document;
  let bottom = body.getBoundingClientRect().bottom + scrollY;
  // Unless the frame is fitted, the project's CSS may hold the body to the viewport, and the content overflows it.
  const { scrollHeight } = document.documentElement;
  if (!isFitted && scrollHeight > innerHeight) bottom = Math.max(bottom, scrollHeight);
  for (const element of [...body.querySelectorAll('*')].slice(0, MOST_MEASURED)) {
    const { position, visibility, opacity } = getComputedStyle(element);
    if (!['fixed', 'absolute'].includes(position) || visibility === 'hidden' || opacity === '0') continue;
    const box = element.getBoundingClientRect();
    if (box.height > 1)
      bottom = Math.max(bottom, position === 'fixed' ? OVERLAY_HEIGHT : box.bottom + scrollY);
  }
  return Math.ceil(bottom);
}

let drawn = false;
let last = { height: 0, viewport: 0, width: 0 };
function report(): void {
  const now = { height: contentHeight(), viewport: innerHeight, width: innerWidth };
  // Content that is sized by the viewport grows whenever the frame does, and would do so for ever.
  const follows =
    now.width === last.width && now.viewport > last.viewport && now.height > last.height && last.height > 0;
  const height = follows ? Math.max(OVERLAY_HEIGHT, now.viewport) : now.height;
  if (now.width > 0) tell({ height, drawn });
  last = now;
}

addEventListener('DOMContentLoaded', () => {
  for (const state of ['disabled', 'checked', 'required']) {
    for (const element of document.querySelectorAll(`.pseudo-class-${state}`))
      element.setAttribute(state, '');
  }
  // In the body, it would be the example's last child.
  document.documentElement.append(...document.querySelectorAll('[data-docstrata-sprites]'));
  const selected = document.querySelector('[data-docstrata-select]');
  if (selected) getSelection()?.selectAllChildren(selected);
  new ResizeObserver(report).observe(document.body);
  report();
});
addEventListener('load', async () => {
  report();
  // The first callback comes before the loaded example is drawn, and the second after.
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  drawn = true;
  report();
});
addEventListener('keydown', ({ key }) => key === 'Escape' && tell({ escape: true }));
addEventListener('submit', (event) => event.preventDefault());
addEventListener('click', (event) => {
  // A link in an example is there to be looked at.
  if ((event.target as Element).closest?.('a[href]')) event.preventDefault();
  setTimeout(report, 300);
});
