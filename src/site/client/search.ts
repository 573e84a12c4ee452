import MiniSearch from 'minisearch';
import { loadData, type SearchEntry, siteRoot } from './shared.js';

/** The list grows by so many hits whenever the reader comes near its end. They must more than fill it. */
const BATCH = 50;

/** `terms` are the words that were found, which may be longer than the query's or spelt otherwise. */
type Hit = SearchEntry & { terms: string[] };

let index: Promise<(query: string) => Hit[]> | undefined;
let found: Hit[] = [];

async function loadIndex(): NonNullable<typeof index> {
  const entries = await loadData<SearchEntry[]>('search');
  const engine = new MiniSearch({
    fields: ['title', 'names', 'text', 'code'],
    tokenize: (text) => text.match(/[\u3040-\u9fff]|[^\p{Z}\p{P}\p{S}\s\u3040-\u9fff]+/gu) ?? [],
  });
  // In steps, so that the reader can type meanwhile.
  await engine.addAllAsync(
    entries.map((entry, id) => ({ ...entry, id })),
    { chunkSize: 100 },
  );
  const options = {
    prefix: true,
    fuzzy: (term: string) => (/^\D{5}/.test(term) ? 1 : false),
    combineWith: 'AND',
    boost: { title: 8, names: 1.5, code: 0.3 },
  } as const;
  return (query) =>
    engine.search(query, options).map(({ id, terms }) => ({ ...(entries[id] as SearchEntry), terms }));
}

function option({ title, page, url, text, terms }: Hit, position: number): HTMLElement {
  const element = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  const start = Math.max(0, text.search(new RegExp(`(?<![a-z])(?:${terms.join('|')})`, 'i')) - 20);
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

  const showMore = (): void => {
    const shown = list.childElementCount;
    list.append(...found.slice(shown, shown + BATCH).map((hit, offset) => option(hit, shown + offset)));
  };

  list.onscroll = () => list.scrollTop + 2 * list.clientHeight > list.scrollHeight && showMore();
  input.oninput = async () => {
    const query = input.value.trim();
    status.textContent = 'Searching…';
    const search = await index;
    // Of what was typed while the index loaded, only the last is searched for.
    if (query !== input.value.trim()) return;
    found = search?.(query) ?? [];
    list.replaceChildren();
    showMore();
    list.scrollTop = 0;
    list.hidden = found.length === 0;
    input.ariaExpanded = String(found.length > 0);
    status.textContent = query && `${found.length || 'No'} result${found.length === 1 ? '' : 's'}`;
    select(options()[0]);
  };
  input.onkeydown = (event) => {
    if (list.lastElementChild?.ariaSelected === 'true') showMore();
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
  list.onclick = ({ target }) => target !== list && dialog.close();
  dialog.showModal();
  input.select();
}
