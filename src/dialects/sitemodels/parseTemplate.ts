import { escapeRegExp } from '../../base/text/escapeRegExp.js';

export type Node =
  | string
  | Reference
  | { kind: 'input'; name: string; fallback: Node[] }
  | { kind: 'context'; nodes: Node[] }
  | { kind: 'asset'; path: string };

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
  let position = 0;
  let depth = 0;

  /** Reads up to one of `stops`, which it leaves unread. Inputs cannot be defined inside an override. */
  function readNodes(stops: string[], inputs: boolean): Node[] {
    const tokens = new RegExp([...stops.map(escapeRegExp), OPENERS.source].join('|'), 'g');
    const nodes: Node[] = [];
    if (++depth > MOST_NESTING)
      throw new TemplateError(`the template nests past the limit of ${MOST_NESTING}`, position);
    for (;;) {
      tokens.lastIndex = position;
      const match = tokens.exec(text);
      const start = match?.index ?? text.length;
      nodes.push(text.slice(position, start));
      position = start;
      if (!match || stops.includes(match[0])) break;
      position += match[0].length;
      const node = readConstruct(match[0], start, inputs);
      nodes.push(!inputs && node.kind === 'input' ? text.slice(start, position) : node);
    }
    depth--;
    return nodes;
  }

  function readConstruct(opener: string, start: number, inputs: boolean): Exclude<Node, string> {
    if (opener === '{%') return { kind: 'asset', path: readUntil('%}', opener, start).trim() };
    if (opener === '{{') return readReference('}}', opener, start);
    if (opener === '{#') {
      const nodes = readNodes(['#}'], inputs);
      readUntil('#}', opener, start);
      return { kind: 'context', nodes };
    }
    const name = readName(opener, start);
    const hasFallback = skip(/\s*:/y);
    if (opener === '{{+' && hasFallback)
      return { kind: 'input', name, fallback: [readReference('+}}', opener, start)] };
    const fallback = hasFallback ? readNodes(['+}'], false) : [];
    readUntil(opener === '{+' ? '+}' : '+}}', opener, start);
    return { kind: 'input', name, fallback };
  }

  function readReference(closer: string, opener: string, offset: number): Reference {
    const model = readName(opener, offset);
    const overrides: Reference['overrides'] = [];
    while (skip(/\s*\[\[/y)) {
      const input = readUntil(']]', '[[', position).trim();
      const exact = skip(/\s*>>/y);
      const content = readNodes(exact ? ['<<'] : ['[[', closer], false);
      if (exact) readUntil('<<', '>>', offset);
      else {
        content[0] = String(content[0]).trimStart();
        content.push(String(content.pop()).trimEnd());
      }
      overrides.push([input, content]);
    }
    if (readUntil(closer, opener, offset).trim() !== '')
      throw new TemplateError(`only [[input]] overrides may follow the name ${model}`, offset);
    return { kind: 'reference', model, overrides, offset };
  }

  function readName(opener: string, start: number): string {
    const name = skip(/\s*[\w-]+/y)?.trim();
    if (name === undefined) throw new TemplateError(`${opener} must be followed by a name`, start);
    return name;
  }

  function skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  }

  function readUntil(closer: string, opener: string, start: number): string {
    const end = text.indexOf(closer, position);
    if (end === -1) throw new TemplateError(`${opener} is never closed with ${closer}`, start);
    const content = text.slice(position, end);
    position = end + closer.length;
    return content;
  }

  return readNodes([], true);
}
