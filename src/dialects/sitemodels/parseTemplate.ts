import { escapeRegExp } from '../../base/text/escapeRegExp.js';
export type Node =
  string | Input | Reference | { kind: 'context'; nodes: Node[] } | { kind: 'asset'; path: string };

interface Input {
  kind: 'input';
  name: string;
  fallback: Node[];
}

export interface Reference {
  kind: 'reference';
  model: string;
  overrides: [input: string, content: Node[]][];
  offset: number;
}

/** `offset` is a position in the template. */
export class TemplateError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

const OPENERS = /\{\{\+|\{\{|\{\+|\{#|\{%/;
const MOST_NESTING = 100;

export function parseTemplate(text: string): Node[] {
  return new Parser(text).nodes([], true);
}

class Parser {
  readonly #text: string;
  #position = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Reads up to one of `stops`, which it leaves unread. Inputs cannot be defined inside an override. */
  nodes(stops: string[], inputs: boolean): Node[] {
    const tokens = new RegExp([...stops.map(escapeRegExp), OPENERS.source].join('|'), 'g');
    const nodes: Node[] = [];
    if (++this.#depth > MOST_NESTING)
      throw new TemplateError(`the template nests past the limit of ${MOST_NESTING}`, this.#position);
    for (;;) {
      tokens.lastIndex = this.#position;
      const match = tokens.exec(this.#text);
      const start = match?.index ?? this.#text.length;
      nodes.push(this.#text.slice(this.#position, start));
      this.#position = start;
      if (!match || stops.includes(match[0])) break;
      this.#position += match[0].length;
      const node = this.#construct(match[0], start, inputs);
      nodes.push(!inputs && node.kind === 'input' ? this.#text.slice(start, this.#position) : node);
    }
    this.#depth--;
    return nodes;
  }

  #construct(opener: string, start: number, inputs: boolean): Exclude<Node, string> {
    if (opener === '{%') return { kind: 'asset', path: this.#until('%}', opener, start).trim() };
    if (opener === '{{') return this.#reference('}}', opener, start);
    if (opener === '{#') {
      const nodes = this.nodes(['#}'], inputs);
      this.#until('#}', opener, start);
      return { kind: 'context', nodes };
    }
    const name = this.#name(opener, start);
    const hasFallback = this.#skip(/\s*:/y);
    if (opener === '{{+' && hasFallback)
      return { kind: 'input', name, fallback: [this.#reference('+}}', opener, start)] };
    const fallback = hasFallback ? this.nodes(['+}'], false) : [];
    this.#until(opener === '{+' ? '+}' : '+}}', opener, start);
    return { kind: 'input', name, fallback };
  }

  #reference(closer: string, opener: string, offset: number): Reference {
    const reference: Reference = {
      kind: 'reference',
      model: this.#name(opener, offset),
      overrides: [],
      offset,
    };
    while (this.#skip(/\s*\[\[/y)) {
      const input = this.#until(']]', '[[', this.#position).trim();
      const exact = this.#skip(/\s*>>/y);
      const content = this.nodes(exact ? ['<<'] : ['[[', closer], false);
      if (exact) this.#until('<<', '>>', offset);
      else {
        content[0] = String(content[0]).trimStart();
        content.push(String(content.pop()).trimEnd());
      }
      reference.overrides.push([input, content]);
    }
    if (this.#until(closer, opener, offset).trim() !== '')
      throw new TemplateError(`only [[input]] overrides may follow the name ${reference.model}`, offset);
    return reference;
  }

  #name(opener: string, start: number): string {
    const pattern = /\s*([\w-]+)/y;
    pattern.lastIndex = this.#position;
    const name = pattern.exec(this.#text)?.[1];
    if (name === undefined) throw new TemplateError(`${opener} must be followed by a name`, start);
    this.#position = pattern.lastIndex;
    return name;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#position;
    const found = pattern.test(this.#text);
    if (found) this.#position = pattern.lastIndex;
    return found;
  }

  #until(closer: string, opener: string, start: number): string {
    const end = this.#text.indexOf(closer, this.#position);
    if (end === -1) throw new TemplateError(`${opener} is never closed with ${closer}`, start);
    const text = this.#text.slice(this.#position, end);
    this.#position = end + closer.length;
    return text;
  }
}
