import type { TreeCursor } from 'web-tree-sitter';
import { blankLines, blankSpans } from '../../base/text/blank.js';
import { lineIn } from '../../base/text/lineAt.js';
import { looksLikeCredential } from '../facts/credentials.js';
import { parserFor } from './grammars.js';
import type { Syntax } from './readTree.js';
import { BODY, FUNCTION, type Opened, open } from './tokenRoles.js';
import { type Range, silenceSeparators, splitLine, type Token, type TokenizedFile } from './tokens.js';
import type { Grammar } from './wasmFiles.js';

const STRING =
  /^(?!concatenated|chained)(?:\w+_)?string(?:_literal|_expression)?$|^(?:heredoc_body|heredoc|nowdoc|regex|(?:char|character|rune)_literal)$/;
/** A run of statements or entries. Without a bracket of its own, it starts at the same token as the first of them. */
const LIST = /_list$|^ERROR$/;
/** These belong to the declaration after them, though some grammars make them its siblings. */
const DECORATOR = /^(?:decorator|attribute_item|(?:marker_)?annotation|attribute_list)$/;
const IMPORT = /^(?:import|package|using|use)_(?!as)|^preproc_include$/;
const CLOSER = /^(?:[)\]} ]|end|fi|done|esac)$/;
const JSX_COMMENT = /^\{\s*\/\*.*\*\/\s*\}$/s;

/** Parses a file, and keeps of its tree only the tokens and where each declaration ends. */
export async function readTokens(
  text: string,
  { grammar, prepare }: Pick<Syntax, 'grammar' | 'prepare'>,
): Promise<TokenizedFile> {
  const tree = (await parserFor(grammar)).parse(prepare?.(text) ?? text);
  if (!tree) throw new Error('The parser gave no tree.');
  const cursor = tree.walk();
  try {
    return new TokenReader(text, grammar).read(cursor);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

class TokenReader {
  readonly #written: string[];
  readonly #tokens: Token[] = [];
  readonly #comments: [number, number][] = [];
  readonly #inText = new Set<number>();
  readonly #inSecret = new Set<number>();
  readonly #docstringOwners = new Map<number, number>();
  /** By its first token, the largest node that is no mere list. */
  readonly #nodes = new Map<number, { type: string; to: number }>();

  constructor(
    readonly text: string,
    readonly grammar: Grammar,
  ) {
    this.#written = text.split('\n');
  }

  /** A loop, since a long chain of operators nests deeper than the stack allows. */
  read(cursor: TreeCursor): TokenizedFile {
    const empty = { type: '', field: '', from: 0, lastPart: 0, depth: 0, isSilent: false };
    let parent: Opened = { ...empty, parent: undefined, role: undefined, secret: undefined };
    for (let goesOn = cursor.gotoFirstChild(); goesOn; ) {
      let node = open(cursor.nodeType, cursor.currentFieldName ?? '', parent, this.#tokens);
      const isNamed = cursor.nodeIsNamed;
      if (this.#isComment(cursor, node)) this.#comments.push([cursor.startIndex, cursor.endIndex]);
      else {
        if (isNamed) parent.lastPart = node.from;
        if (this.#isDocstring(cursor, node)) this.#addDocstring(cursor, node);
        else if (isNamed && STRING.test(node.type)) this.#addString(cursor, node);
        else if (!cursor.gotoFirstChild()) this.#addLeaf(cursor, node);
        else {
          parent = node;
          continue;
        }
      }
      this.#close(node);
      for (goesOn = cursor.gotoNextSibling(); !goesOn && parent.parent; goesOn = cursor.gotoNextSibling()) {
        cursor.gotoParent();
        [node, parent] = [parent, parent.parent];
        this.#close(node);
      }
    }
    silenceSeparators(this.#tokens);
    return {
      tokens: this.#tokens,
      lines: blankSpans(this.text, this.#comments, blankLines).split('\n'),
      inText: this.#inText,
      inSecret: this.#inSecret,
      docstringOwners: this.#docstringOwners,
      declarationAt: (index) => this.#declarationAt(index),
    };
  }

  /** The node at a token, and any others that start on its last line. */
  #declarationAt(from: number): Range {
    let to = from;
    for (let goesOn = true; goesOn; ) {
      const node = this.#nodes.get(to);
      if (!node || IMPORT.test(node.type) || CLOSER.test(this.#tokens[to]?.text ?? '')) break;
      to = node.to;
      goesOn =
        DECORATOR.test(node.type) ||
        this.#tokens[to]?.line === this.#tokens[to - 1]?.line ||
        this.#nodes.get(to)?.type === 'heredoc_body';
    }
    return [from, to];
  }

  #isComment(cursor: TreeCursor, { type }: Opened): boolean {
    if (type === 'jsx_expression') return JSX_COMMENT.test(this.#textAt(cursor));
    return type.endsWith('comment') || type === 'line_continuation';
  }

  #isDocstring(cursor: TreeCursor, { type }: Opened): boolean {
    if (this.grammar !== 'python' || type !== 'expression_statement') return false;
    return cursor.currentNode.firstChild?.type === 'string';
  }

  #textAt({ startIndex, endIndex }: TreeCursor): string {
    return this.text.slice(startIndex, endIndex);
  }

  #add(text: string, line: number, { depth, role, isSilent, secret }: Opened): void {
    this.#tokens.push({ text, line, depth, role, isSilent });
    if (secret === 'all') this.#inSecret.add(line);
  }

  /** Its token is on its last line, so that it comes after a note inside it. */
  #addDocstring({ startIndex, endIndex }: TreeCursor, node: Opened): void {
    this.#comments.push([startIndex, endIndex]);
    this.#add('', lineIn(this, endIndex), { ...node, isSilent: true });
  }

  #addString(cursor: TreeCursor, node: Opened): void {
    const written = this.#textAt(cursor);
    const first = lineIn(this, cursor.startIndex);
    const content = /^[a-z@$]{0,3}("""|'''|["'`])(.*)\1$/is.exec(written)?.[2] ?? written;
    const parts = content.replace(/\\(?=["'])/g, '').split('\n');
    const isHeredoc = node.type === 'heredoc_body';
    const isSecret = node.secret || ((isHeredoc || parts.length > 1) && this.#isSecretText(written, first));
    for (const [index, part] of parts.entries()) {
      this.#add(`"${parts.length > 1 ? part.trim() : part}"`, first + index, node);
      if (index > 0 || isHeredoc) this.#inText.add(first + index);
      if (isSecret) this.#inSecret.add(first + index);
    }
  }

  /** The body of a here document is no child of what it is assigned to, so the line before it counts too. */
  #isSecretText(written: string, first: number): boolean {
    const before = this.#tokens.slice(-20).filter(({ line }) => line >= first - 1);
    return looksLikeCredential(`${before.map(({ text }) => text).join(' ')} "${written}`);
  }

  #addLeaf(cursor: TreeCursor, node: Opened): void {
    const written = this.#textAt(cursor);
    const first = lineIn(this, cursor.startIndex);
    if (!/\s/.test(written) && node.type !== 'preproc_arg') {
      if (written) this.#add(written, first, node);
      return;
    }
    // A macro's body, or the text between tags.
    const isSecret = this.#isSecretText(written, first);
    for (const [index, line] of written.split('\n').entries()) {
      for (const text of splitLine(line)) this.#add(text, first + index, node);
      if (index === 0 || !line.trim()) continue;
      this.#inText.add(first + index);
      if (isSecret) this.#inSecret.add(first + index);
    }
  }

  #close(node: Opened): void {
    const { type, from, parent } = node;
    const [first, last] = [this.#tokens[from], this.#tokens.at(-1)];
    if (!first || !last) return;
    const isBody = BODY.test(type) && type !== 'heredoc_body';
    if (isBody && parent) this.#closeBody(node, parent, last);
    if (!(isBody || (LIST.test(type) && !DECORATOR.test(type))) || /^[([{]$/.test(first.text))
      this.#nodes.set(from, { type, to: this.#tokens.length });
  }

  #closeBody(body: Opened, owner: Opened, last: Token): void {
    const isFunction = FUNCTION.test(owner.type);
    // Their functions return the last expression.
    if (isFunction && (this.grammar === 'ruby' || this.grammar === 'rust'))
      for (const token of this.#tokens.slice(body.lastPart)) token.role ??= 'result';
    if (this.grammar !== 'python') return;
    // Where a block ends is part of the code, though only indentation shows it. A space stands for that.
    this.#add(' ', last.line, body);
    const first = this.#tokens[body.from];
    // In a class, a note right above the first member is about that member.
    const isSetApart = !first?.text || !this.#written[first.line - 2]?.trim();
    if (isFunction || (owner.type === 'class_definition' && isSetApart))
      this.#docstringOwners.set(
        body.from,
        (owner.parent?.type === 'decorated_definition' ? owner.parent : owner).from,
      );
  }
}
