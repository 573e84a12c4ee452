// The members of an interface, type alias or class in TypeScript, with those that it inherits or is made of.

import { html, svg } from 'property-information';
import type { Node } from 'web-tree-sitter';
import type { Place } from '../../facts/evaluate/place.js';
import { childOfType, childrenOfType, firstField, hasChild } from '../../syntax/nodes.js';
import { partsOf } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';
import { allowing, type Listing, listedAt, merged, NOTHING, UNKNOWN } from './listing.js';
import type { TypeFinder } from './typeFinder.js';
import { valueMembers } from './valueMembers.js';

const DECLARATIONS = [
  'interface_declaration',
  'type_alias_declaration',
  'class_declaration',
  'abstract_class_declaration',
];
/** These have the members of their first argument. */
const SAME_MEMBERS =
  /^(?:React\.)?(?:Partial|Required|Readonly|NonNullable|PropsWith(?:Children|Ref|outRef))$/;
/** These only group other types, or members. A union has the members of all its alternatives. */
const GROUP =
  /^(?:(?:intersection|union|parenthesized|readonly|object)_type|(?:interface|class)_body|class_heritage|extends_(?:type_)?clause)$/;
const MEMBER = /^(?:(?:property|method|abstract_method)_signature|(?:public_field|method)_definition)$/;
const NAME = /^(?:(?:type_|nested_type_)?identifier|member_expression)$/;
const ADDS_NOTHING =
  /^(?:decorator|(?:call|construct)_signature|class_static_block|implements_clause|type_arguments)$/;

/** React's types for the props of an element, and those that give them for a name such as `'div'`. */
const ELEMENT_PROPS = /^(?:React\.)?(?:(?:\w*HTML|SVG|Aria|DOM|Ref)Attributes|(?:HTML|SVG)Props)$/;
const COMPONENT_PROPS = /^(?:React\.)?ComponentProps(?:With(?:out)?Ref)?$/;
const REACT_OWN =
  /^(?:(?:aria|data)-.*|on[A-Z].*|children|key|ref|default(?:Value|Checked)|dangerously.*|suppress.*|radioGroup)$/;
/** No page lists all of an element's attributes, but it may list any. */
const ATTRIBUTES = allowing(
  (name) =>
    REACT_OWN.test(name) || [html, svg].some(({ normal }) => Object.hasOwn(normal, name.toLowerCase())),
);

/** Undefined where the place declares no type. */
export async function scriptMembers(types: TypeFinder, place: Place): Promise<Listing | undefined> {
  const grammar = /\.(?:[cm]?ts|vue|svelte)$/.test(place.file.path) ? 'typescript' : 'tsx';
  const nodes = await types.nodesAt(place, grammar, DECLARATIONS);
  if (nodes.length === 0) return undefined;
  const parts = nodes.flatMap((node) => [
    firstField(node, 'body', 'value'),
    ...childrenOfType(node, 'extends_type_clause', 'class_heritage'),
  ]);
  const parameters = nodes.flatMap((node) => partsOf(node.childForFieldName('type_parameters')));
  return types.listOnce(place, () => new TypeReader(types, place, parameters.map(nameIn)).all(parts));
}

/** Reads the types within one declaration. A union of texts is listed as an enum is, so it can serve as keys too. */
class TypeReader {
  constructor(
    readonly types: TypeFinder,
    readonly place: Place,
    readonly parameters: readonly string[],
  ) {}

  async all(nodes: readonly (Node | undefined)[]): Promise<Listing> {
    const listings: Listing[] = [];
    for (const node of nodes) listings.push(await this.#read(node));
    return merged(listings);
  }

  async #read(node: Node | null | undefined): Promise<Listing> {
    if (!node) return UNKNOWN;
    const parts = partsOf(node);
    if (GROUP.test(node.type)) return this.all(parts);
    if (MEMBER.test(node.type)) return this.#member(node);
    if (NAME.test(node.type)) return this.#named(node.text);
    switch (node.type) {
      case 'index_signature': {
        const mapping = childOfType(node, 'mapped_type_clause');
        return mapping?.childForFieldName('alias') ? UNKNOWN : this.#read(mapping?.childForFieldName('type'));
      }
      case 'literal_type':
        return parts[0]?.type === 'string' ? this.#only(node, unquoted(node.text)) : NOTHING;
      case 'generic_type':
        return this.#generic(parts[0]?.text ?? '', partsOf(parts[1]));
      case 'index_type_query':
        return this.#read(parts[0]);
      case 'type_query':
        return this.#value(parts[0]?.text);
      case 'lookup_type':
        return parts[1]?.text === 'number' ? this.#read(parts[0]) : UNKNOWN;
      case 'predefined_type':
        return /^(?:never|void|boolean|number)$/.test(node.text) ? NOTHING : UNKNOWN;
      default:
        return ADDS_NOTHING.test(node.type) ? NOTHING : UNKNOWN;
    }
  }

  #only(node: Node, name: string, isPrivate = false): Listing {
    return { ...NOTHING, names: [listedAt(this.place.file, node.startIndex, name, isPrivate)] };
  }

  #member(node: Node): Listing {
    const name = node.childForFieldName('name') ?? node.childForFieldName('pattern');
    if (!name || name.type === 'computed_property_name')
      return name?.text.startsWith('[Symbol.') ? NOTHING : UNKNOWN;
    if (name.text === 'constructor') return this.#constructed(node);
    const type = node.childForFieldName('type');
    // `href?: never` rules a prop out in one alternative of a union.
    if (type?.firstNamedChild?.text === 'never') return NOTHING;
    const isPrivate = childrenOfType(node, 'accessibility_modifier').some(({ text }) => text !== 'public');
    // A page may list the members of a nested type among the outer ones.
    const inner = type?.descendantsOfType('property_signature').map(nameIn) ?? [];
    const own = this.#only(node, unquoted(name.text), isPrivate);
    return inner.length > 0 ? { ...own, mayHave: (other) => inner.includes(other) } : own;
  }

  /** The fields that a constructor declares by its parameters, or may set. */
  #constructed(node: Node): Listing {
    const parameters = partsOf(node.childForFieldName('parameters'));
    const fields = parameters.filter((each) => hasChild(each, 'accessibility_modifier', 'readonly'));
    const set = new Set(['constructor', ...(node.text.match(/(?<=\bthis\.)[\w$]+/g) ?? [])]);
    return merged([...fields.map((field) => this.#member(field)), allowing((name) => set.has(name))]);
  }

  async #named(name: string): Promise<Listing> {
    const place = this.parameters.includes(name) ? undefined : await this.types.resolve(this.place, name);
    if (!place) return ELEMENT_PROPS.test(name) ? ATTRIBUTES : UNKNOWN;
    const listing = await scriptMembers(this.types, place);
    return listing ?? (await valueMembers(this.types.evaluator, place)) ?? UNKNOWN;
  }

  async #value(name = ''): Promise<Listing> {
    const place = await this.types.resolve(this.place, name);
    return (place && (await valueMembers(this.types.evaluator, place))) ?? UNKNOWN;
  }

  async #generic(name: string, [first, second]: readonly Node[]): Promise<Listing> {
    if (SAME_MEMBERS.test(name)) {
      const children = allowing((other) => name.endsWith('Children') && other === 'children');
      return merged([await this.#read(first), children]);
    }
    if (COMPONENT_PROPS.test(name) && /^["'][a-z\d]+["']$/.test(first?.text ?? '')) return ATTRIBUTES;
    if (name === 'Record') return this.#read(first);
    if (!/^(?:Pick|Extract|Omit|Exclude)$/.test(name)) return this.#named(name);

    const [whole, keys] = [await this.#read(first), await this.#read(second)];
    const named = new Set(keys.names.map((key) => key.name));
    if (name === 'Pick' || name === 'Extract')
      return merged([{ ...NOTHING, names: whole.names.filter((each) => named.has(each.name)) }, keys]);
    // A member that unknown keys may take away is not asked for, nor reported as gone.
    const names = whole.names
      .filter((each) => !named.has(each.name))
      .map((each) => (keys.mayHave(each.name) ? { ...each, isHidden: true } : each));
    return { names, mayHave: (other) => !named.has(other) && whole.mayHave(other) };
  }
}

function unquoted(text: string): string {
  return text.replace(/^["']|["']$/g, '');
}
