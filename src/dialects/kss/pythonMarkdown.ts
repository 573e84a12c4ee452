import type { SourceLine } from '../../base/model/note.js';
import { indentOf, isBlank } from '../../base/text/indentation.js';
import { VerbatimTracker } from '../../markdown/verbatim.js';
import { convertDefinitionLists } from './definitionLists.js';

const MAY_DIFFER = /^(?:[#>]|---|```|~~~)|\] ?[[(]|\*\*|\|/;
/** `#fff` and `#12` are a colour and a number, whatever Python-Markdown makes of them. */
const TIGHT_HEADING = /^(?!#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8}|\d+)\b)(#{1,6})(?=[^\s#])/i;
const HTML_BLOCK = /^ {0,3}<\/?[a-z][\w-]*(?:[\s/>]|$)/i;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ |:-]+$/;
const CODE_SPAN = /((?<!`)`[^`]+`|(?<!`)``(?:[^`]|`(?!`)){1,1000}``)/;
const SPACED_ADDRESS = /(?<=\]\()[^\s()<>"']{1,500}(?: [^\s()<>"']{1,500}){1,20}(?=\)| ["'])/g;

/** Respells what Python-Markdown understands and GitHub would show as plain text, or as something else. */
export function fromPythonMarkdown(lines: SourceLine[]): SourceLine[] {
  return convertDefinitionLists(lines.some(({ text }) => MAY_DIFFER.test(text)) ? respell(lines) : lines);
}

function respell(lines: SourceLine[]): SourceLine[] {
  const labels = new Set(lines.flatMap(({ text }) => /^\[([^\]^]+)\]:/.exec(text)?.[1]?.toLowerCase() ?? []));
  const verbatim = new VerbatimTracker();
  let block: string[] = [];
  return lines.flatMap(({ text, line }, at) => {
    const opens = verbatim.closingLine === undefined;
    if (verbatim.step(text) || isBlank(text)) {
      block = [];
      return { text: opens ? text.replace(/^(```+|~~~+) *\{? *\.([\w+#-]+) *\}?$/, '$1$2') : text, line };
    }
    block.push(text);
    const start = block[0] ?? '';
    if (HTML_BLOCK.test(start) || indentOf(start) >= 4) return { text, line };
    // Only a single line can be underlined. Below several, dashes are a rule.
    const isRule = block.length > 2 && /^-{3,}$/.test(text);
    // GitHub ends a cell at a bar in code too, and drops the cells that are then too many.
    const inTable = TABLE_RULE.test(block[1] ?? lines[at + 1]?.text ?? '');
    const code = (span: string): string => (inTable ? span.replace(/(?<!\\)\|/g, '\\|') : span);
    const quote = /^[> ]*> ?/.exec(text)?.[0] ?? '';
    const respelled = (quote + respellHeading(text.slice(quote.length)))
      .split(CODE_SPAN)
      .map((part, index) => (index % 2 ? code(part) : respellInline(part, labels)))
      .join('');
    if (/^#{1,6} |^[-=]+$/.test(respelled)) block = [];
    return [...(isRule ? [{ text: '', line }] : []), { text: respelled, line }];
  });
}

function respellHeading(text: string): string {
  const spaced = text.replace(TIGHT_HEADING, '$1 ');
  const marks = /^#{1,6}(?= )/.exec(spaced)?.[0];
  // One closing mark counts only where the opening one was tight too: `# C#` names a language.
  const closed = marks && (marks.length > 1 || spaced !== text) && spaced.endsWith(marks);
  return closed ? spaced.replace(/(?<=[^\s#\\])#+$/, '') : spaced;
}

function respellInline(text: string, labels: ReadonlySet<string>): string {
  return text
    .replace(SPACED_ADDRESS, (address) =>
      /\/|\.\w+$/.test(address) ? address.replaceAll(' ', '%20') : address,
    )
    .replace(/\[([^[\]]+)\] \[([^[\]]*)\](?![(:[])/g, (whole, shown: string, label: string) =>
      labels.has((label || shown).toLowerCase()) &&
      !(label && labels.has(shown.toLowerCase())) &&
      !/^[ x]$/i.test(shown)
        ? `[${shown}][${label}]`
        : whole,
    )
    .replace(/(?<![*\\])\*\*([^*\s][^*]*)\*\*(?!\*)/g, (whole, inner: string, at: number, all: string) => {
      const after = all.charAt(at + whole.length);
      const unclosed = /\s$/.test(inner) || (/[:.,;!?)]$/.test(inner) && /[\p{L}\p{N}]/u.test(after));
      return unclosed && /^[\p{L}\p{N}]/u.test(inner) && !/\S/.test(all.charAt(at - 1))
        ? `<strong>${inner}</strong>`
        : whole;
    });
}
