import type { SourceLine } from '../../base/model/note.js';
import { isBlank } from '../../base/text/indentation.js';
import { FenceTracker } from '../../markdown/fences.js';
import { appendedText } from './appendedText.js';
import { endsInBackslash, withoutPrefix } from './syntax.js';

type Block = 'list' | 'table' | 'text';

const LIST_ITEM = /^\s*(?:[-*]|\d+\.)\s/;
const TABLE_RULE = /^\s*\|[\s:|-]*-[\s:|]*$/;

/** The Markdown that a file's prefixed lines spell. `isExample` marks the lines that do not count. */
export function readPrefixedLines(source: readonly string[], isExample: readonly boolean[]): SourceLine[] {
  const found = findLines(source, isExample);
  const lines: SourceLine[] = [];
  let block: Block = 'text';
  for (const [index, { text, line, code, detached }] of found.entries()) {
    const kind: Block = code ? 'text' : blockOf(text, block);
    const newTable = kind === 'table' && TABLE_RULE.test(found[index + 1]?.text ?? '');
    const continued = kind === block && !newTable && (kind === 'table' || LIST_ITEM.test(text));
    if (detached && lines.length > 0 && (code || !continued)) lines.push({ text: '', line });
    lines.push({ text, line });
    block = kind;
  }
  return lines;
}

function blockOf(text: string, previous: Block): Block {
  if (LIST_ITEM.test(text) || (previous === 'list' && /^\s/.test(text))) return 'list';
  return text.trimStart().startsWith('|') ? 'table' : 'text';
}

interface Found extends SourceLine {
  code: boolean;
  /** Code or an empty line lies between this line and the one before. */
  detached: boolean;
}

function findLines(source: readonly string[], isExample: readonly boolean[]): Found[] {
  const fences = new FenceTracker();
  const found: Found[] = [];
  let previous = -1;
  for (let index = 0; index < source.length; index++) {
    let text = isExample[index] ? undefined : withoutPrefix(source[index] ?? '');
    if (text === undefined) continue;
    const line = index + 1;
    const inFence = fences.closingLine !== undefined;
    const code = fences.step(text);
    if (!code && isBlank(text)) continue;
    const detached = !(inFence && code) && previous !== index - 1;

    const pieces: string[] = [];
    while (!code && endsInBackslash(text)) {
      pieces.push(text.trimEnd().slice(0, -1));
      const appended = appendedText(source, index + 1, /^\s*#/.test(source[line - 1] ?? ''));
      index += appended.lines;
      text = appended.text;
    }
    found.push({ text: pieces.length ? joinPieces([...pieces, text]) : text, line, code, detached });
    previous = index;
  }
  return found;
}

/** White space on either side of a joint becomes one space. */
function joinPieces(pieces: string[]): string {
  return pieces
    .map((piece, index) => {
      const spaced = /\s/.test(piece.at(-1) ?? '') || /^\s/.test(pieces[index + 1] ?? '');
      return (index === 0 ? piece.trimEnd() : piece.trim()) + (spaced ? ' ' : '');
    })
    .join('')
    .trimEnd();
}
