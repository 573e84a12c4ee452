import { type Note, type ProseNote, problem, type SourceLine, toPassage } from '../../base/model/note.js';
import { isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { FenceTracker } from '../../markdown/fences.js';
import { splitFrontMatter } from '../../markdown/frontMatter.js';
import { closeVerbatim } from '../../markdown/verbatim.js';
import { DIRECTIVE } from './syntax.js';

/** Divides a file's documentation at its imports and takes the directives out. */
export function toNotes(documentation: SourceLine[], page: ProseNote['page']): Note[] {
  let { frontMatter, rest } = splitFrontMatter(trimBlankLines(documentation));
  const notes: Note[] = [];
  const fences = new FenceTracker();
  let pending: SourceLine[] = [];

  function flush(): void {
    const { lines, problems } = closeVerbatim(trimBlankLines(pending));
    if (lines.length > 0 || frontMatter !== undefined)
      notes.push({ kind: 'prose', page, passage: toPassage(lines), ...(frontMatter && { frontMatter }) });
    notes.push(...problems);
    pending = [];
    frontMatter = undefined;
  }

  for (const { text, line } of rest) {
    const directive = DIRECTIVE.exec(text);
    if (fences.step(text)) pending.push({ text, line });
    else if (directive) {
      const kind = directive[1] === 'import' ? 'import' : 'ref';
      const written = text.slice(directive[0].length).trim();
      const target = written.replace(/^"(.+)"$/, '$1');
      if (kind === 'import') flush();
      notes.push(
        target ? { kind, target, line } : problem('error', line, `+${kind} needs a path, such as ./other.md`),
      );
    } else if (!isBlank(text)) {
      // Two trailing spaces are a line break in Markdown.
      pending.push({ text: text.trimEnd() + (text.endsWith('  ') ? '  ' : ''), line });
    } else if (pending.at(-1)?.text !== '') pending.push({ text: '', line });
  }
  flush();
  return notes;
}
