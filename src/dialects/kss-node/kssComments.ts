import type { TextFile } from '../../base/model/dialect.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { commentsOf } from '../shared/sourceFiles.js';

/** A comment whose opener and closer each have a line to themselves, with no such line in between. */
const BLOCK = /^([ \t]*\/\*+[ \t]*\n)((?:(?![ \t]*(?:\/\*+|\*\/)[ \t]*$).*\n)+)(?=[ \t]*\*\/[ \t]*$)/gm;
const INNER_COMMENT = /\/\*.*?\*\//g;
/** As long as the closer that it stands for, so that offsets stay true. */
const HIDDEN_CLOSER = '*\uE000';

/**
 * The comments of a file. kss-node ends a block only at a closer on a line of its own, so a code sample
 * inside may have comments too, although the language would end the block at the first of them.
 */
export function kssComments(file: TextFile): Comment[] {
  const text = file.text.replace(BLOCK, (whole, opener: string, body: string) => {
    const isOneBlock = !/\/\*|\*\//.test(body.replace(INNER_COMMENT, ' '));
    return isOneBlock ? opener + body.replaceAll('*/', HIDDEN_CLOSER) : whole;
  });
  if (text === file.text) return commentsOf(file);
  return commentsOf({ ...file, text }).map((comment) => ({
    ...comment,
    lines: comment.lines.map((line) => ({ ...line, text: line.text.replaceAll(HIDDEN_CLOSER, '*/') })),
  }));
}
