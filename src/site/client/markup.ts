// Shows the markup of one preview. Its buttons and its dialog are made here so that every theme has them.
import { resourcesOf } from './createFrame.js';

/** A tag's name, an attribute's name and its value. The site's highlighter is too large to send to the browser. */
const TOKEN = /(?<=<\/?)([a-z][\w:-]*)|([\w:@.-]+)(?==["'])|(?<==)("[^"]*"|'[^']*')/i;
const TOKEN_CLASSES = ['', 'hljs-name', 'hljs-attr', 'hljs-string'];

const element = (tag: string, className: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { className, textContent });

export function markupButton(onclick: () => void): HTMLElement {
  return Object.assign(element('button', 'show-markup', 'Markup'), {
    type: 'button',
    ariaHasPopup: 'dialog',
    onclick,
  });
}

export function addMarkupButtons(): void {
  for (const example of document.querySelectorAll('[data-resources]:not(html)')) {
    if (resourcesOf(example).code === undefined) continue;
    for (const [index, preview] of [...example.querySelectorAll<HTMLElement>('.preview')].entries()) {
      const label = preview.previousElementSibling;
      if (!label?.matches('.modifier')) continue;
      const button = markupButton(() => showMarkupOf(preview, index));
      button.ariaLabel = `Markup of ${titleOf(preview)}`;
      label.append(button);
    }
  }
}

/** `index` is the preview's place in its example, where the plain one comes first. */
export function showMarkupOf(preview: HTMLElement, index: number): void {
  const { code = '', edits = [] } = resourcesOf(preview.closest('[data-resources]'));
  const [start, end, text] = edits[index] ?? [0, 0, ''];
  const own = code.slice(0, start) + text + code.slice(end);
  showMarkup(
    titleOf(preview),
    own,
    index > 0 && own === code ? 'This state needs no markup of its own.' : '',
  );
}

export function showMarkup(title: string, code: string, note = ''): void {
  const dialog = Object.assign(document.createElement('dialog'), {
    className: 'markup',
    ariaLabel: `Markup of ${title}`,
  });
  dialog.innerHTML =
    '<form method="dialog"><h2></h2><button>Close</button></form>' +
    '<div class="code"><button class="copy" type="button" autofocus>Copy</button><pre tabindex="0"><code></code></pre></div>';
  dialog.querySelector('h2')?.append(title);
  if (note) dialog.firstElementChild?.after(element('p', '', note));
  for (const [index, text] of code.split(TOKEN).entries())
    if (text) dialog.querySelector('code')?.append(element('span', TOKEN_CLASSES[index % 4] ?? '', text));
  dialog.onclose = () => dialog.remove();
  document.body.appendChild(dialog).showModal();
}

/** Handles a click beside a dialog, or on the Copy button of any code. */
export async function closeOrCopy({ target }: MouseEvent): Promise<void> {
  if (target instanceof HTMLDialogElement) target.close();
  const button = (target as Element).closest('button.copy');
  const code = button?.nextElementSibling;
  if (!button || !code) return;
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // Browsers keep the clipboard from pages that come over plain HTTP.
    getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => button.replaceChildren('Copy'), 1500);
}

export function titleOf({ dataset }: HTMLElement): string {
  return dataset.label?.replace(/^Preview: /, '') ?? 'the preview';
}
