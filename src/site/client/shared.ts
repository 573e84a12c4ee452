export interface SearchEntry {
  title: string;
  page: string;
  /** From the top of the site. */
  url: string;
  names: string;
  text: string;
  /** The words of its code, values and paths, which count for less. */
  code: string;
}

export interface Size {
  width: number;
  height: number;
}

/** The text that takes the place of a stretch of an example's code. */
export type CodeEdit = [start: number, end: number, text: string];

/** What a preview tells the page. The page trusts none of it further than a height and a key press. */
export type FrameMessage = { height: number; drawn: boolean } | { escape: true };

/** The address of the site's top folder. */
export const siteRoot: URL = new URL(document.documentElement.dataset.root ?? './', location.href);

/** By a script element, because `fetch` does not work from `file://`. */
export function loadData<Data>(name: 'search' | 'embedded' | 'mermaid'): Promise<Data> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script') as HTMLScriptElement & { data: Data };
    document.head.append(
      Object.assign(script, {
        src: new URL(`static/${name}.js`, siteRoot).href,
        onload: () => resolve(script.data),
        onerror: reject,
      }),
    );
  });
}
