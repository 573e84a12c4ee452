import { createFrame, resourcesOf } from './createFrame.js';
import { markupButton, showMarkupOf, titleOf } from './markup.js';
import { siteRoot } from './shared.js';

/** The preview's address goes in the fragment, so that a reload comes back to this page. */
const IN_FRAGMENT = /^#(previews\/[\w-]+\.html)$/;

const dialog = document.querySelector<HTMLDialogElement>('dialog.full');
const showsAddress = (): boolean => history.state?.isFullWindow === true;
const addressed = (): string | undefined => IN_FRAGMENT.exec(location.hash)?.[1];

/** The preview's own page, for whoever was sent the full window's address and so has no page to go back to. */
export function sharedPreview(): URL | undefined {
  const shared = addressed();
  return shared && !showsAddress() ? new URL(shared, siteRoot) : undefined;
}

/** `ready` resolves when frames can be made. */
export function setUpFullWindow(ready: Promise<void>): void {
  void ready.then(() => showsAddress() && reopen());
  addEventListener('popstate', () => (showsAddress() ? reopen() : dialog?.close()));
  dialog?.addEventListener('close', () => {
    dialog.lastElementChild?.replaceChildren();
    if (showsAddress()) history.back();
  });
}

/** After a reload, or a step forward. An edit may have taken the preview away. */
function reopen(): void {
  for (const example of document.querySelectorAll('[data-resources]')) {
    const index = resourcesOf(example).urls?.indexOf(addressed() as string) ?? -1;
    if (index === -1) continue;
    openFullWindow(example, index);
    return;
  }
  history.back();
}

export function openFullWindow(example: Element, first = 0): void {
  const choice = dialog?.querySelector('select');
  const previews = [...example.querySelectorAll<HTMLElement>('.preview')];
  if (!dialog || !choice || previews.length === 0) return;
  const { urls = [], code } = resourcesOf(example.closest('[data-resources]'));
  const show = (): void => {
    const index = choice.selectedIndex;
    const [preview, url] = [previews[index] as HTMLElement, urls[index]];
    dialog.lastElementChild?.replaceChildren(createFrame(preview, false));
    // The link and the button are made here so that every theme has them.
    for (const old of dialog.querySelectorAll('a.address, .show-markup')) old.remove();
    if (code !== undefined) choice.after(markupButton(() => showMarkupOf(preview, index)));
    if (!url) return;
    const { href } = new URL(url, siteRoot);
    choice.after(
      Object.assign(document.createElement('a'), { className: 'address', href, textContent: url }),
    );
    history[showsAddress() ? 'replaceState' : 'pushState']({ isFullWindow: true }, '', `#${url}`);
  };
  choice.replaceChildren(...previews.map((preview) => new Option(titleOf(preview))));
  choice.selectedIndex = first;
  choice.onchange = show;
  show();
  dialog.showModal();
}
