// The fields and methods of a class, struct or interface, in the languages other than TypeScript.

import type { Node } from 'web-tree-sitter';
import type { Place } from '../../facts/evaluate/place.js';
import { partsOf } from '../../syntax/readTree.js';
import type { Grammar } from '../../syntax/wasmFiles.js';
import { hasInCode, type Listing, listedAt, merged, UNKNOWN } from './listing.js';
import type { TypeFinder } from './typeFinder.js';

/** Kinds of syntax nodes, and what makes a member private. */
interface ClassSyntax {
  types: string[];
  /** The nodes between a type and its members. */
  bodies: RegExp;
  members: RegExp;
  /** The nodes that name what it inherits from. */
  bases?: RegExp;
  /** `head` is what stands before the member's name. */
  isPrivate(head: string, name: string, member: Node): boolean;
}

const saysPrivate = (head: string): boolean =>
  /\b(?:(?:file)?private|protected|internal)\b(?!\()|@Deprecated|\[Obsolete/.test(head);

const SYNTAXES: Partial<Record<Grammar, ClassSyntax>> = {
  python: {
    types: ['class_definition'],
    bodies: /^(?:block|expression_statement|decorated_definition)$/,
    members: /^(?:assignment|function_definition)$/,
    bases: /^argument_list$/,
    isPrivate: (_, name, { parent }) =>
      name === 'model_config' || /^@\w*(?:validator|serializer)\b/.test(parent?.text ?? ''),
  },
  go: {
    types: ['type_spec'],
    bodies: /^(?:struct_type|interface_type|field_declaration_list)$/,
    members: /^(?:field_declaration|method_elem|type_elem)$/,
    isPrivate: (_, name, { text }) => !/^\p{Lu}/u.test(name) || text.includes(':"-"'),
  },
  rust: {
    types: ['struct_item', 'trait_item'],
    bodies: /declaration_list$/,
    members: /^(?:field_declaration|function_item|function_signature_item)$/,
    bases: /^trait_bounds$/,
    // The private fields of a struct of settings are still the keys of its file.
    isPrivate: (head, _, { parent }) =>
      !head.startsWith('pub ') && /^\s*pub /m.test(parent?.text.slice(1).replaceAll(',', '\n') ?? ''),
  },
  java: {
    types: [
      'class_declaration',
      'interface_declaration',
      'record_declaration',
      'annotation_type_declaration',
    ],
    bodies: /_body$|^formal_parameters$/,
    members: /^(?:(?:field|constant|method|annotation_type_element)_declaration|formal_parameter)$/,
    bases: /^(?:superclass|extends_interfaces)$/,
    isPrivate: (head) => saysPrivate(head) || head.includes('@Override'),
  },
  kotlin: {
    types: ['class_declaration', 'object_declaration'],
    bodies: /^(?:class_body|primary_constructor|class_parameters)$/,
    members: /^(?:property_declaration|function_declaration|class_parameter)$/,
    bases: /^delegation_specifier$/,
    isPrivate: (head) => saysPrivate(head) || !/\b(?:val|var|fun)\b/.test(head),
  },
  csharp: {
    types: ['class_declaration', 'interface_declaration', 'record_declaration', 'struct_declaration'],
    bodies: /^(?:declaration_list|parameter_list)$/,
    members: /^(?:(?:field|property|method|event_field)_declaration|parameter)$/,
    bases: /^base_list$/,
    isPrivate: (head, _, { type, parent }) => {
      const publicIn = type === 'parameter' ? 'record_declaration' : 'interface_declaration';
      return saysPrivate(head) || !(/\bpublic\b/.test(head) || parent?.parent?.type === publicIn);
    },
  },
  swift: {
    types: ['class_declaration', 'protocol_declaration'],
    bodies: /_body$/,
    members: /(?:property|function)_declaration$/,
    bases: /^inheritance_specifier$/,
    isPrivate: saysPrivate,
  },
  php: {
    types: ['class_declaration', 'interface_declaration', 'trait_declaration'],
    bodies: /^declaration_list$/,
    members: /^(?:property|const|method)_declaration$/,
    bases: /^(?:base_clause|use_declaration)$/,
    isPrivate: saysPrivate,
  },
  ruby: {
    types: ['class', 'module'],
    bodies: /^body_statement$/,
    members: /^(?:method|singleton_method|assignment|call)$/,
    bases: /^superclass$/,
    isPrivate: (_, name, member) =>
      name === 'initialize' || /^\s*(?:private|protected)$/m.test(textAbove(member)),
  },
  cpp: {
    types: ['struct_specifier', 'class_specifier', 'type_definition'],
    bodies: /^(?:field_declaration_list|struct_specifier)$/,
    members: /^(?:field_declaration|function_definition)$/,
    bases: /^base_class_clause$/,
    isPrivate: (_, __, member) =>
      (textAbove(member)
        .match(/\b(?:public|private|protected)(?=:)/g)
        ?.at(-1) ?? (member.parent?.parent?.type === 'class_specifier' ? 'private' : 'public')) !== 'public',
  },
};

/** Bases from outside the repository that add nothing which a page would list. */
const ADDS_NOTHING =
  /(?:^|\.)(?:object|ABC|Generic|Protocol|TypedDict|NamedTuple|BaseModel|BaseSettings|(?:De|En)?[cC]odable|Equatable|Hashable|Sendable|Serializable|Parcelable|IDisposable|Send|Sync)$/;
const OTHER_NAME =
  /(?<=\b(?:json|ya?ml|toml|xml|ini|env|mapstructure|koanf|long):"|\b(?:rename|\w*alias) ?= ?["'])[\w.-]+/g;
/** What lies between a member and its names. */
const DECLARATOR =
  /declarator$|^(?:variable_declaration|property_element|const_element|variable_name|pattern)$/;

/** Undefined where the place declares no such type. */
export async function classMembers(
  types: TypeFinder,
  place: Place,
  language: string,
): Promise<Listing | undefined> {
  // These grammars have the names of their languages in `code/comments/languages.ts`.
  const grammar = (language === 'c' ? 'cpp' : language) as Grammar;
  const syntax = SYNTAXES[grammar];
  const nodes = syntax ? await types.nodesAt(place, grammar, syntax.types) : [];
  if (!syntax || nodes.length === 0) return undefined;
  const within = (node: Node): Node[] =>
    partsOf(node).flatMap((part) => (syntax.bodies.test(part.type) ? within(part) : part));
  const parts = nodes.flatMap(within);
  const members = parts.filter(({ type }) => syntax.members.test(type));
  const { file, declaration } = place;

  const names = members.flatMap((member) =>
    namesOf(member).map(({ text, startIndex }) => {
      const name = text.replace(/^:/, '');
      const head = file.text.slice(member.startIndex, startIndex);
      const isPrivate = name === declaration.name || syntax.isPrivate(head, name, member);
      return listedAt(file, member.startIndex, name, isPrivate, aliasesOf(member, name, language));
    }),
  );
  // In Go, a field without a name lends its members to the struct.
  const embedded = language === 'go' ? members.filter((member) => namesOf(member).length === 0) : [];
  const clauses = parts.filter(({ type }) => syntax.bases?.test(type));
  const bases = [...clauses.flatMap(baseNames), ...embedded.map(nameAtStart)];

  return types.listOnce(place, async () => {
    // Members may be added elsewhere in the file: by a constructor, an extension or a method with a receiver.
    const listings: Listing[] = [{ names, mayHave: (name) => hasInCode(file, name) }];
    for (const name of bases.filter((base) => !ADDS_NOTHING.test(base))) {
      const base = await types.resolve(place, name);
      listings.push((base && (await classMembers(types, base, language))) ?? UNKNOWN);
    }
    return merged(listings);
  });
}

function namesOf(node: Node): Node[] {
  const parts = partsOf(node);
  if (node.type === 'call')
    return /^attr_/.test(node.text) ? partsOf(node.childForFieldName('arguments')) : [];
  const named = ['name', 'declarator', 'left']
    .map((field) => node.childrenForFieldName(field))
    .find(({ length }) => length > 0);
  const declarators = parts.filter(({ type }) => DECLARATOR.test(type));
  const isName = ({ type }: Node): boolean => /^(?:(?:simple_|field_)?identifier|name|constant)$/.test(type);
  const found = named ?? (declarators.length > 0 ? declarators : parts.filter(isName).slice(0, 1));
  return found.flatMap((part) => (isName(part) ? part : DECLARATOR.test(part.type) ? namesOf(part) : []));
}

/** A file of settings has its own names for fields: those in Go's tags, serde's attributes or pydantic's aliases. */
function aliasesOf(member: Node, name: string, language: string): string[] {
  const renaming = {
    go: member.childForFieldName('tag')?.text,
    rust: member.previousNamedSibling?.text,
    python: member.text,
  }[language];
  const given = renaming?.match(OTHER_NAME) ?? [];
  const camelCase = name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  return language === 'rust' ? [...given, name.replaceAll('_', '-'), camelCase] : given;
}

function baseNames(clause: Node): string[] {
  return partsOf(clause).flatMap((part) => {
    if (part.type === 'type_list') return baseNames(part);
    return /^(?:keyword_argument|access_specifier|lifetime)$/.test(part.type) ? [] : nameAtStart(part);
  });
}

/** `pkg.Base` in `*pkg.Base[T]`. */
function nameAtStart({ text }: Node): string {
  return /[\w.]+/.exec(text.replaceAll('::', '.'))?.[0] ?? '';
}

/** What stands before a member in its type's body. */
function textAbove({ parent, startIndex }: Node): string {
  return parent?.text.slice(0, startIndex - parent.startIndex) ?? '';
}
