import { PREFIX } from './syntax.js';

/** What follows the `@@` of a diff's hunk header, of a row of at signs, or of a bare prefix. */
const NO_PROSE = /^(?:@|\s*$|\s*-\w+(?:,\w+)? \+\w+(?:,\w+)?(?: @@|\s*$))/;
/** `@@index([id])`, `@@count += 1`, `@@toStringTag`, `@@ROWCOUNT` and `@@ignore`. */
const CODE = /^(?:[A-Za-z_]\w*(?:[([]|\.\w|\s*[-+|]?=)|[a-z]+[A-Z_]|_|(?:[a-z]+|[A-Z_]{2,});?\s*$)/;
const SENTENCE = /^[A-Z][a-z]*(?:'[a-z]+)?[,:]? \S/;

/**
 * The first prefixed line of a file in which all of them may as well be ordinary code or comments:
 * JavaScript, Prisma, Ruby, SQL and diffs have their own uses for `@@`.
 */
export function onlyDoubtfulLine(
  source: readonly string[],
  isExample: readonly boolean[],
): number | undefined {
  let first: number | undefined;
  for (const [index, text] of source.entries()) {
    if (isExample[index] || !text.includes('@@') || !PREFIX.test(text)) continue;
    if (!isDoubtful(text)) return undefined;
    first ??= index + 1;
  }
  return first;
}

function isDoubtful(line: string): boolean {
  const at = line.indexOf('@@');
  const rest = line.slice(at + 2);
  if (NO_PROSE.test(rest) || CODE.test(rest)) return true;
  // In `// @@match logic` the signs stand with the word, and not with the comment's opener.
  return /\s/.test(line.charAt(at - 1)) && /^[A-Za-z]/.test(rest) && !SENTENCE.test(rest);
}
