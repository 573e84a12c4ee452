import type { Comment } from '../../code/comments/scanComments.js';

interface Paired<C> {
  comment: C;
  /** What follows the comment, up to the next one of those given. */
  code: string;
}

export function pairCode<C extends Pick<Comment, 'start' | 'end'>>(
  text: string,
  comments: readonly C[],
): Paired<C>[] {
  return comments.map((comment, index) => ({
    comment,
    code: text.slice(comment.end, comments[index + 1]?.start).trim(),
  }));
}
