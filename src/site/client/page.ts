// Runs on every page of the site.
import { drawDiagrams } from './diagrams.js';
import { openFullWindow, setUpFullWindow, sharedPreview } from './fullWindow.js';
import { addMarkupButtons, closeOrCopy } from './markup.js';
import { setUpNavigation, step, toggleNavigation } from './navigation.js';
import { setUpPreviews } from './previews.js';
import { setWidth } from './previewWidth.js';
import { openSearch } from './search.js';

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = dark ? 'light' : 'dark';
  try {
    localStorage.setItem('docstrata-theme', dataset.theme);
  } catch {
    // The choice then lasts for this page.
  }
}

function selectTab(tab: HTMLElement): void {
  for (const each of tab.parentElement?.querySelectorAll('button') ?? []) {
    Object.assign(each, { ariaSelected: String(each === tab), tabIndex: each === tab ? 0 : -1 });
    document
      .getElementById(each.getAttribute('aria-controls') ?? '')
      ?.toggleAttribute('hidden', each !== tab);
  }
  tab.focus();
}

/** A dialog that has just closed keeps the focus for a moment, which does not count. */
function isBusy(focused: Element): boolean {
  return focused.closest('dialog')?.open ?? focused.matches('input, select, textarea');
}

const showHelp = (): void => document.querySelector<HTMLDialogElement>('dialog.help')?.showModal();
const follow = (rel: string) => (): void =>
  document.querySelector<HTMLElement>(`.pager [rel="${rel}"]`)?.click();

const ACTIONS: Record<string, (button: HTMLButtonElement) => void> = {
  menu: toggleNavigation,
  search: openSearch,
  theme: switchTheme,
  help: showHelp,
  tab: selectTab,
  twist: (button) => button.setAttribute('aria-expanded', String(button.ariaExpanded !== 'true')),
  // For a theme whose example template has buttons for widths.
  width: (button) => setWidth(Number(button.value)),
  full: (button) => openFullWindow(button.closest('.example') as Element),
};

const SHORTCUTS: Record<string, () => void> = {
  '/': openSearch,
  '?': showHelp,
  j: () => step(1),
  k: () => step(-1),
  ']': follow('next'),
  '[': follow('prev'),
  m: toggleNavigation,
  t: switchTheme,
  c: () => document.body.classList.toggle('without-code'),
  f() {
    const inView = [...document.querySelectorAll('.stage')].find(
      (stage) => stage.checkVisibility() && stage.getBoundingClientRect().bottom > 90,
    );
    if (inView) openFullWindow(inView);
  },
};

addEventListener('click', closeOrCopy);
addEventListener('click', (event) => {
  const button = (event.target as Element).closest('button');
  if (button) ACTIONS[button.dataset.action ?? '']?.(button);
});

addEventListener('keydown', (event) => {
  const target = event.target as HTMLElement;
  const neighbour =
    event.key === 'ArrowLeft'
      ? target.previousElementSibling
      : event.key === 'ArrowRight'
        ? target.nextElementSibling
        : null;
  if (target.role === 'tab' && neighbour) selectTab(neighbour as HTMLElement);
  const shortcut = Object.hasOwn(SHORTCUTS, event.key) && SHORTCUTS[event.key];
  if (!shortcut || event.ctrlKey || event.metaKey || isBusy(target)) return;
  event.preventDefault();
  shortcut();
});

const shared = sharedPreview();
// A page that is leaving starts no loads, which Firefox would fail with an error.
if (shared) location.replace(shared);
else {
  addMarkupButtons();
  setUpFullWindow(setUpPreviews());
  setUpNavigation();
  void drawDiagrams();
}
