/**
 * Every pointer holds this text, so a search for it finds them. It starts with a colon, as the search for
 * regions does, since a third first byte beside `@` and `:` makes PCRE much slower.
 */
export const LFS_MARKER = '://git-lfs.github.com/spec/';

/** Follows the name of a file in a message. */
export const IS_LFS_POINTER =
  'is a Git LFS pointer, so its content cannot be read. Keep it out of LFS: the hook and the Action see only the pointer';

/** Git LFS takes no larger file for a pointer. */
const MOST_BYTES = 1024;
const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid \w+:[0-9a-f]+\r?\nsize \d+\s*$/;

/** Whether these bytes are the few lines that Git holds in place of a file that is kept in Git LFS. */
export function isLfsPointer(bytes: Buffer | undefined): boolean {
  return bytes !== undefined && bytes.length < MOST_BYTES && POINTER.test(bytes.toString('latin1'));
}
