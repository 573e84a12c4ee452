const PLACEHOLDER = /\{\{\{?\s*modifier_class\s*\}?\}\}|\{\$modifiers\}|\$modifier_class\b/g;

/** The markup with these classes where it has a placeholder. Undefined when it has none. */
export function fillPlaceholder(template: string, classes: string): string | undefined {
  const filled = template.replace(PLACEHOLDER, () => classes);
  if (filled === template) return undefined;
  return filled.replace(/ class="([^"]*)"/g, (_, names: string) =>
    names.trim() ? ` class="${names.trim()}"` : '',
  );
}
