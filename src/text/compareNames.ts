export function compareCodeUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Alphabetical, whatever the case and accents. `localeCompare` would vary between machines. */
export function compareNames(a: string, b: string): number {
  return compareCodeUnits(fold(a), fold(b)) || compareCodeUnits(a, b);
}

function fold(name: string): string {
  const plain = /^[ -~]*$/.test(name) ? name : name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase();
}
