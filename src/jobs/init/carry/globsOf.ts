/** kss-node's `mask` as globs. Undefined for a mask that needs a regular expression. */
export function globsOf(mask: string): string[] | undefined {
  const patterns = mask.split('|').map((part) => part.trim());
  if (!patterns.every((part) => /^[\w*./-]+$/.test(part))) return undefined;
  return patterns.map((part) => `**/*${part.replace(/^\*+/, '')}`);
}
