import { createFrame, resourcesOf } from './createFrame.js';
import { siteRoot } from './shared.js';

/** From disk a page may change only its fragment, so the preview's address goes there. */
const IN_FRAGMENT = /^#(previews\/[\w-]+\.html)$/;

const dialog = document.querySelector<HTMLDialogElement>('dialog.full');
const showsAddress = (): boolean => history.state?.isFullWindow === true;

export function setUpFullWindow(): void {
  const reloaded = IN_FRAGMENT.exec(location.hash)?.[1];
  if (reloaded) location.replace(new URL(reloaded, siteRoot));
  addEventListener('popstate', () => {
    // Forward leads to the preview's own page.
    if (showsAddress()) location.reload();
    else dialog?.close();
  });
  dialog?.addEventListener('close', () => {
    dialog.lastElementChild?.replaceChildren();
    if (showsAddress()) history.back();
  });
}

export function openFullWindow(example: Element): void {
  const choice = dialog?.querySelector('select');
  const previews = [...example.querySelectorAll<HTMLElement>('.preview')];
  if (!dialog || !choice || previews.length === 0) return;
  const { urls = [] } = resourcesOf(example.closest('[data-resources]'));
  const show = (): void => {
    const url = urls[choice.selectedIndex];
    dialog.lastElementChild?.replaceChildren(
      createFrame(previews[choice.selectedIndex] as HTMLElement, false),
    );
    if (url) showAddress(url, choice);
  };
  choice.replaceChildren(...previews.map(({ dataset }) => new Option(dataset.label)));
  choice.onchange = show;
  show();
  dialog.showModal();
}

/** In the address bar, and as a link after `choice`. The link is made here so that every theme has it. */
function showAddress(url: string, choice: Element): void {
  const { href } = new URL(url, siteRoot);
  const link = dialog?.querySelector('a.address') ?? document.createElement('a');
  choice.after(Object.assign(link, { className: 'address', href, textContent: url }));
  const shown = location.protocol === 'file:' ? `#${url}` : href;
  if (showsAddress()) history.replaceState(history.state, '', shown);
  else history.pushState({ isFullWindow: true }, '', shown);
}
