// A file's facts hold its values, and say of a type only where it is declared. Its members are read from the syntax tree.

import type { Node, Tree } from 'web-tree-sitter';
import { blankLines } from '../../../base/text/blank.js';
import { cached } from '../../../base/text/cached.js';
import type { Evaluator } from '../../facts/evaluate/evaluator.js';
import { lookUp } from '../../facts/evaluate/names.js';
import { type Place, partOf } from '../../facts/evaluate/place.js';
import { attempt, Uncertain } from '../../facts/evaluate/value.js';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { CodeFile } from '../../facts/model.js';
import { parserFor } from '../../syntax/grammars.js';
import { childOfType, firstField, wrapperOf } from '../../syntax/nodes.js';
import type { Grammar } from '../../syntax/wasmFiles.js';
import { type Listing, UNKNOWN } from './listing.js';

/** All of a Vue or Svelte component but the code of its scripts. */
const AROUND_SCRIPTS = /(?:^|<\/script\s*>).*?(?:<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'<>])*>|$)/gs;

/** Finds the types that one tag needs, and keeps their trees until `close`. */
export class TypeFinder {
  readonly #trees = new Map<CodeFile, Promise<Tree | null>>();
  readonly #listings = new Map<string, Listing>();
  #depth = 0;

  constructor(readonly evaluator: Evaluator) {}

  /** The nodes of these kinds that declare the name at a place. A type may come in several parts. */
  async nodesAt({ file, declaration }: Place, grammar: Grammar, kinds: string[]): Promise<Node[]> {
    const isComponent = /\.(?:vue|svelte)$/.test(file.path);
    const code = isComponent ? file.text.replace(AROUND_SCRIPTS, blankLines) : file.text;
    const tree = await cached(this.#trees, file, async () => (await parserFor(grammar)).parse(code));
    const all = tree?.rootNode.descendantsOfType(kinds) ?? [];
    const named = all.filter((node) => nameOf(node) === declaration.name);
    const [from, to] = declaration.span;
    const holderOf = (node: Node): number | undefined => wrapperOf(node, 'export_statement').parent?.id;
    // The name may also be a value's, or that of a block that adds methods to the type.
    const own = named.find(({ startIndex, endIndex }) => startIndex < to && from < endIndex) ?? named[0];
    return named.filter((node) => own && holderOf(node) === holderOf(own));
  }

  /** Where a name is declared that the type at `from` uses. Undefined for one from outside the repository. */
  async resolve(from: Place, name: string): Promise<Place | undefined> {
    const found = await attempt(async () => {
      const use = partOf(from, { kind: 'unknown', span: from.declaration.span });
      const { place, rest } = await lookUp(this.evaluator.files, use, name.split('.'));
      return this.declaring(await this.evaluator.memberAt(place, rest));
    });
    return found instanceof Uncertain ? undefined : found;
  }

  /** Follows imports and exports, but not the name that a constant is set to. */
  async declaring(place: Place): Promise<Place> {
    const isPassedOn =
      place.expression?.kind === 'import' ||
      (place.expression?.kind === 'name' && (place.declaration.isImplicit || place.declaration.isDefault));
    return isPassedOn ? this.declaring(await this.evaluator.step(place)) : place;
  }

  /** Reads each type once. One that is made of itself has no certain members. */
  async listOnce({ file, declaration }: Place, list: () => Promise<Listing>): Promise<Listing> {
    const key = `${declaration.at} ${file.path}`;
    const known = this.#listings.get(key);
    if (known || this.#depth >= FACT_LIMITS.references) return known ?? UNKNOWN;
    this.#listings.set(key, UNKNOWN);
    this.#depth++;
    const listing = await list();
    this.#depth--;
    this.#listings.set(key, listing);
    return listing;
  }

  async close(): Promise<void> {
    for (const tree of this.#trees.values()) (await tree)?.delete();
  }
}

/** C's `typedef` has its name at the end, and Kotlin's grammar labels none of a class's parts. */
function nameOf(node: Node): string | undefined {
  return (firstField(node, 'name', 'declarator') ?? childOfType(node, 'type_identifier'))?.text;
}
