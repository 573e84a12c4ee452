import type { Untyped } from 'twig/src/twig.js';

const same = (value: unknown): unknown => value;

function cleanClass(value: unknown): string {
  return String(value)
    .toLowerCase()
    .replace(/__|[ _/[]/g, (found) => (found === '__' ? found : '-'))
    .replace(/[^\w\u00a1-\ud7ff\ue000-\uffff-]/g, '')
    .replace(/^\d/, '_')
    .replace(/^-[\d-]/, '__');
}

function cleanId(value: unknown): string {
  return (typeof value === 'string' ? value : '')
    .toLowerCase()
    .replace(/[ _[]/g, '-')
    .replace(/[^a-z\d-]/g, '')
    .replace(/-+/g, '-');
}

function without(value: unknown, names: unknown[] | false): unknown {
  if (!value || typeof value !== 'object') return value || [];
  return Object.fromEntries(Object.entries(value).filter(([name]) => !(names || []).includes(name)));
}

function link(title: unknown, url: unknown, attributes: object | null): string {
  const more = Object.entries(attributes ?? {})
    .filter(([name]) => name !== '_keys')
    .map(([name, value]) => ` ${name}="${[value].flat().join(' ')}"`);
  return `<a href="${url}"${more.join('')}>${title}</a>`;
}

/** What Drupal adds to Twig. With no site behind it, most of that has nothing to do. */
export function addDrupal(Twig: Untyped): void {
  for (const name of ['t', 'trans', 'placeholder', 'render', 'format_date']) Twig.filters[name] = same;
  Object.assign(Twig.filters, {
    without,
    clean_class: cleanClass,
    clean_id: cleanId,
    drupal_escape: Twig.filters.escape,
    safe_join: Twig.filters.join,
  });
  for (const name of ['render_var', 'url', 'path', 'file_url', 'active_theme', 'active_theme_path'])
    Twig.functions[name] = same;
  Object.assign(Twig.functions, { link, attach_library: () => '' });

  Twig.exports.extendTag({ type: 'endtrans', regex: /^endtrans$/, next: [], open: false });
  Twig.exports.extendTag({
    type: 'plural',
    regex: /^plural\s/,
    next: ['endtrans'],
    open: false,
    parse: (_token: unknown, _context: unknown, chain: boolean) => ({ chain, output: '' }),
  });
  Twig.exports.extendTag({
    type: 'trans',
    regex: /^trans(?:\s+with\s[\s\S]+)?$/,
    next: ['plural', 'endtrans'],
    open: true,
    parse(this: Untyped, token: Untyped, context: unknown, chain: boolean) {
      return this.parseAsync(token.output, context).then((output: unknown) => ({ chain, output }));
    },
  });
}
