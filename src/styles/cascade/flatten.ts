import postcss, { type AtRule, type ChildNode, type Container, type Declaration, type Root } from 'postcss';
import valueParser from 'postcss-value-parser';
import { cached } from '../../base/text/cached.js';
import { importTargets } from '../../code/languages/stylesheet/importTargets.js';
import { parseCss } from '../css/parseCss.js';
import { resolveNesting } from '../css/selectors.js';
import { doubtfulPseudos, isMalformed } from '../css/selectorText.js';
import type { Stylesheet } from '../styledPreview.js';
import { definitionOf } from './definitions.js';
import { type FlatSheet, type Position, positionOf, type Rule } from './model.js';

/** What surrounds a node. */
interface Context {
  sheet: Stylesheet;
  selectors: string[] | undefined;
  /** Directly in `@scope`, where `:scope` means what `&` does. */
  isScope?: boolean;
  queries: string[];
  layer: string[];
  /** The stylesheets that are being imported, which ends a cycle. */
  importing: Stylesheet[];
}

export class UnreadableCss extends Error {
  constructor(
    readonly position: Position,
    reason: string,
  ) {
    super(reason);
  }
}

const QUERY = /^(?:media|supports|container|starting-style|(?:-moz-)?document)$/;
/** Imports that repeat each other can grow exponentially. */
const MOST_RULES = 500_000;
/** So can lists of selectors that are nested in each other. */
const MOST_SELECTOR_LENGTH = 5000;

/**
 * Throws `UnreadableCss` where the stylesheet, or one that it imports, cannot be parsed. `trees` has what is
 * parsed already, by its text, since most imports are the same on both sides of a change.
 */
export function flatten(sheet: Stylesheet, trees = new Map<string, Root>()): FlatSheet {
  const flattener = new Flattener(trees);
  flattener.addSheet({ sheet, selectors: undefined, queries: [], layer: [], importing: [] });
  return flattener.flat;
}

class Flattener {
  readonly flat: FlatSheet = { rules: [], definitions: [], layers: [] };
  #declarationCount = 0;
  #unnamedLayerCount = 0;
  #importCount = 0;

  constructor(private readonly trees: Map<string, Root>) {}

  addSheet(context: Context): void {
    const { sheet, importing } = context;
    if (this.flat.rules.length + this.#importCount++ > MOST_RULES)
      throw new UnreadableCss({ sheet, line: 1, column: 1 }, 'Too many rules');
    const tree = cached(this.trees, sheet.css, () => parse(sheet));
    this.#addChildren(tree, { ...context, importing: [...importing, sheet] });
  }

  #addChildren(container: Container, context: Context): void {
    // Declarations after a nested rule come after it in the cascade too, so they start new rules.
    let run: Declaration[] = [];
    let previous: ChildNode | undefined;
    for (const node of container.nodes ?? []) {
      if (node.type === 'decl') run.push(node);
      if (node.type === 'decl' || node.type === 'comment') continue;
      this.#addRules(run, context);
      run = [];
      if (node.type === 'atrule') this.#addAtRule(node, context);
      else this.#addRule(node, previous, context);
      previous = node;
    }
    this.#addRules(run, context);
  }

  #addRule(node: postcss.Rule, previous: ChildNode | undefined, context: Context): void {
    const written = node.selector.includes(',') ? node.selectors : [node.selector];
    const selectors = resolveNesting(
      written.map((selector) => (context.isScope ? selector.replace(/:scope\b/g, '&') : selector)),
      context.selectors,
    );
    if (context.selectors && selectors.some(({ length }) => length > MOST_SELECTOR_LENGTH))
      throw new UnreadableCss(positionOf(node, context.sheet), 'Too deeply nested');
    // One bad selector makes a browser drop the others too, and so does a semicolon before the rule.
    const doubts = written.flatMap((selector) =>
      isMalformed(selector, !!context.selectors)
        ? selector
        : doubtfulPseudos(selector).filter((pseudo) => written.some((other) => !other.includes(pseudo))),
    );
    if (
      !context.selectors &&
      ((previous?.type === 'rule' && previous.raws.ownSemicolon) || node.raws.before?.includes(';'))
    )
      doubts.push(`; ${node.selector}`);
    const conditions = [...new Set(doubts)].map((doubt) => `@supports selector(${doubt})`);
    const queries = conditions.length > 0 ? [...context.queries, ...conditions] : context.queries;
    this.#addChildren(node, { ...context, selectors, queries, isScope: false });
  }

  #addRules(nodes: readonly Declaration[], { sheet, selectors = [], queries, layer }: Context): void {
    const kept = nodes.filter((node) => !isHack(node));
    for (const selector of kept.length > 0 ? selectors : []) {
      const rule: Rule = { selector, queries, layer, declarations: [] };
      rule.declarations = kept.map((node) => ({
        sheet,
        line: node.source?.start?.line ?? 1,
        column: node.source?.start?.column ?? 1,
        rule,
        property: node.prop.startsWith('--') ? node.prop : node.prop.toLowerCase(),
        value: node.value.trim(),
        important: node.important === true,
        order: this.#declarationCount++,
      }));
      this.flat.rules.push(rule);
    }
  }

  #addAtRule(node: AtRule, context: Context): void {
    const name = node.name.toLowerCase();
    if (name === 'import') this.#addImport(node, context);
    else if (QUERY.test(name)) this.#addChildren(node, withQuery(context, name, node.params));
    else if (name === 'layer' && node.nodes) this.#addChildren(node, this.#inLayer(context, node.params));
    else if (name === 'layer')
      for (const layer of postcss.list.comma(node.params)) this.#inLayer(context, layer);
    else if (name === 'scope') {
      // Its lower limit and its proximity are not followed, so it counts as a condition that may hold.
      const [, start = '*'] = /^\((.*?)\)(?:\s+to\b.*)?$/s.exec(node.params) ?? [];
      const selectors = resolveNesting([`:where(${start})`], context.selectors);
      this.#addChildren(node, { ...withQuery(context, name, node.params), selectors, isScope: true });
    } else if (name !== 'charset')
      this.flat.definitions.push(definitionOf(node, context.sheet, context.queries));
  }

  #addImport(node: AtRule, outer: Context): void {
    if (!isInPlace(node)) return;
    const [target] = importTargets(node.params);
    const sheet = outer.sheet.imports.get(target?.address ?? '');
    this.flat.definitions.push({
      ...definitionOf(node, outer.sheet, outer.queries),
      isFollowed: sheet !== undefined,
    });
    if (!sheet || outer.importing.includes(sheet)) return;

    let context = { ...outer, sheet };
    const media: valueParser.Node[] = [];
    for (const part of valueParser(target?.conditions ?? '').nodes) {
      const inside = part.type === 'function' ? valueParser.stringify(part.nodes) : '';
      if (part.value === 'layer') context = this.#inLayer(context, inside);
      else if (part.value === 'supports') context = withQuery(context, 'supports', `(${inside})`);
      else if (part.type !== 'comment') media.push(part);
    }
    this.addSheet(withQuery(context, 'media', valueParser.stringify(media)));
  }

  #inLayer(context: Context, name: string): Context {
    const unnamed = (): string =>
      `(${context.importing[0]?.path.replaceAll('.', ' ')} ${this.#unnamedLayerCount++})`;
    const layer = [...context.layer, ...(name.trim() || unnamed()).split('.')];
    this.flat.layers.push(layer.join('.'));
    return { ...context, layer };
  }
}

function parse(sheet: Stylesheet): Root {
  try {
    return parseCss(sheet);
  } catch (error) {
    if (!(error instanceof postcss.CssSyntaxError)) throw error;
    throw new UnreadableCss({ sheet, line: error.line ?? 1, column: error.column ?? 1 }, error.reason);
  }
}

/** A declaration that only Internet Explorer reads. */
function isHack({ value, raws }: Declaration): boolean {
  return /[*_]$/.test(raws.before ?? '') || value.endsWith('\\9');
}

function withQuery(context: Context, name: string, params: string): Context {
  const query = params
    .replace(/\s+/g, ' ')
    .replace(/ ?([:,]) ?/g, '$1 ')
    .replace(/\( | \)/g, (bracket) => bracket.trim())
    .trim();
  const alwaysHolds = name === 'media' && /^(?:all)?$/i.test(query);
  return alwaysHolds ? context : { ...context, queries: [...context.queries, `@${name} ${query}`.trim()] };
}

/** Browsers ignore an `@import` that follows a rule. */
function isInPlace(node: AtRule): boolean {
  const first = node.root().nodes.find((each) => each === node || ('nodes' in each && each.nodes));
  return first === node;
}
