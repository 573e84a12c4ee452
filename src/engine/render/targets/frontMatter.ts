import type { Generator } from '../../../base/model/target.js';

/** The start of a tag that can run a script or end the element around it, or of an include. */
const ACTIVE_TAG = /<(?=\/?(?:script|style|title)\b|[a-z][^>]*=|!--)/gi;

/** Themes put titles and other fields into their HTML unescaped, so tags that would act there become text. */
export function inertField(text: string, { escapesFields }: Generator): string {
  return escapesFields ? text : text.replace(ACTIVE_TAG, '&lt;');
}

/**
 * The lines of an author's front matter, changed only where they would run a script or include a file.
 * Undefined for broken YAML with markup in it, which a generator may read as the start of the page.
 */
export async function inertFrontMatter(lines: string[], generator: Generator): Promise<string[] | undefined> {
  if (lines.length === 0) return lines;
  const { isSeq, parseDocument, visit } = await import('yaml');
  const source = lines.join('\n');
  const document = parseDocument(source, { uniqueKeys: false });
  // VitePress and Docusaurus end the front matter at any line that starts with three dashes.
  if (document.errors.length > 0 || /^---/m.test(source))
    return /[<{]|^---/m.test(source) ? undefined : lines;

  let changed = false;
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== 'string') return;
      const inert = inertField(node.value, generator);
      changed ||= inert !== node.value;
      node.value = inert;
    },
  });
  const { headKey } = generator;
  const head = headKey && document.get(headKey, true);
  if (isSeq(head)) {
    const kept = head.items.filter((item) => isPlainHeadTag(String(item)));
    changed ||= kept.length < head.items.length;
    head.items = kept;
  } else if (head) changed = document.delete(headKey);
  const text = changed ? document.toString({ lineWidth: 0 }).trimEnd() : source;
  // Only YAML's comments can still hold a tag.
  return (text.includes('@include') ? inertField(text, generator) : text).split('\n');
}

/** Takes `[name, attributes]` as JSON. True for a `meta` or `link` without an event handler. */
function isPlainHeadTag(json: string): boolean {
  return /^\["(?:meta|link)",\{(?:"(?!on)[\w:-]+":(?:"(?:[^"\\]|\\.)*"|[\w.]+),?)*\}\]$/i.test(json);
}
