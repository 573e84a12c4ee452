import MiniSearch from 'minisearch';
import { loadData, type SearchEntry, siteRoot } from './shared.js';

const MOST_RESULTS = 10;

let index: Promise<(query: string) => SearchEntry[]> | undefined;

async function loadIndex(): NonNullable<typeof index> {
  const entries = await loadData<SearchEntry[]>('search');
  const engine = new MiniSearch({
    fields: ['title', 'names', 'text'],
    tokenize: (text) => text.match(/[\u3040-\u9fff]|[^\p{Z}\p{P}\p{S}\s\u3040-\u9fff]+/gu) ?? [],
  });
  engine.addAll(entries.map((entry, id) => ({ ...entry, id })));
  const options = {
    prefix: true,
    fuzzy: (term: string) => (/^\D{5}/.test(term) ? 1 : false),
    combineWith: 'AND',
    boost: { title: 8, names: 1.5 },
  } as const;
  return (query) => engine.search(query, options).map(({ id }) => entries[id] as SearchEntry);
}

function option({ title, page, url, text }: SearchEntry, position: number, query: string): HTMLElement {
  const element = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  const start = Math.max(0, text.toLowerCase().indexOf(query.toLowerCase().split(' ')[0] ?? '') - 30);
  const link = Object.assign(document.createElement('a'), {
    href: new URL(url, siteRoot).href,
    id: `docstrata-result-${position}`,
    tabIndex: -1,
  });
  link.setAttribute('role', 'option');
  link.append(
    element('b', title),
    element('small', page),
    element('span', (start > 0 ? '…' : '') + text.slice(start, start + 160)),
  );
  return link;
}

export function openSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
  const [input, list, status] = (dialog?.children ?? []) as unknown as [
    HTMLInputElement,
    HTMLElement,
    HTMLElement,
  ];
  if (!dialog) return;
  index ??= loadIndex();
  const options = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('a')];
  const select = (chosen: HTMLElement | undefined): void => {
    for (const each of options()) each.ariaSelected = String(each === chosen);
    input.setAttribute('aria-activedescendant', chosen?.id ?? '');
    chosen?.scrollIntoView({ block: 'nearest' });
  };

  input.oninput = async () => {
    const found = (await index)?.(input.value) ?? [];
    const query = input.value.trim();
    list.replaceChildren(
      ...found.slice(0, MOST_RESULTS).map((entry, position) => option(entry, position, query)),
    );
    list.hidden = found.length === 0;
    input.ariaExpanded = String(found.length > 0);
    status.textContent = query && `${found.length || 'No'} result${found.length === 1 ? '' : 's'}`;
    select(options()[0]);
  };
  input.onkeydown = (event) => {
    const all = options();
    const current = all.findIndex(({ ariaSelected }) => ariaSelected === 'true');
    if (event.key === 'Enter') all[current]?.click();
    else if (event.key === 'Escape') dialog.close();
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      select(all.at((current + (event.key === 'ArrowUp' ? -1 : 1)) % all.length));
    else return;
    event.preventDefault();
  };
  list.hidden = list.childElementCount === 0;
  list.onclick = () => dialog.close();
  dialog.showModal();
  input.select();
}
