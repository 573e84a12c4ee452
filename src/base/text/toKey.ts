/** A name as part of an id, an anchor or a file name. */
export function toKey(name: string): string {
  const plain = /^[ -~]*$/.test(name) ? /[^\w-]+/g : /[^\p{L}\p{N}\p{M}_-]+/gu;
  const words = name
    .slice(0, 200)
    .toLowerCase()
    .replaceAll("'", '')
    .split(plain)
    .filter((part) => part !== '' && part !== '-');
  return words.join('-').slice(0, 80) || 'untitled';
}
