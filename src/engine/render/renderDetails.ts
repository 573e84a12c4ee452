import type { Details, Variable } from '../../base/model/details.js';
import type { Example } from '../../base/model/note.js';
import { capitalize } from '../../base/text/wording.js';
import { titleAsText } from '../../markdown/bareAddresses.js';
import { codeBlock, codeSpan, fold, table } from '../../markdown/markdownText.js';
import { fieldToMarkdown, listItem } from '../../markdown/toFields.js';

export function renderBadges({ badges = [] }: Details): string[] {
  return badges.length > 0
    ? [`> ${[...new Set(badges)].map((badge) => `**${capitalize(badge)}**`).join(' · ')}`]
    : [];
}

/** The blocks that follow a section's description, whatever its dialect. */
export function renderDetails({ examples, details }: { examples: Example[]; details: Details }): string[] {
  return [...examples.flatMap(renderExample), ...renderTables(details)];
}

export function renderTables(details: Details): string[] {
  const { modifiers = [], parameters = [], variables = [], colors = [], fonts = [], fields = [] } = details;
  const code = (text: string | undefined): string => (text ? codeSpan(text) : '');
  const values = (list: Variable[]): string[][] =>
    list.map(({ name, value, description }) => [code(name), code(value), description]);
  const items = fields.map(({ name, value }) => listItem(fieldToMarkdown({ name: capitalize(name), value })));
  return [
    ...table(
      ['Modifier', 'Description'],
      modifiers.map(({ name, description }) => [code(name), description]),
    ),
    ...table(
      ['Parameter', 'Type', 'Default', 'Description'],
      parameters.map((each) => [code(each.name), code(each.type), code(each.defaultValue), each.description]),
    ),
    ...table(['Variable', 'Value', 'Description'], values(variables)),
    ...table(['Colour', 'Value', 'Description'], values(colors)),
    ...table(['Typography', 'Value', 'Description'], values(fonts)),
    ...(items.length > 0 ? [items.join('\n')] : []),
  ];
}

export function renderCode({ code = [] }: Details): string[] {
  return code.map((block) => fold('Source', codeBlock(block.code, block.syntax)));
}

function renderExample({ title, syntax, code, showCode }: Example): string[] {
  const caption = title ? `**Example:** ${titleAsText(title)}` : '**Example**';
  const block = codeBlock(code, syntax);
  // GitHub shows no previews, so the code of a preview-only example is folded away rather than lost.
  return [caption, showCode ? block : fold('Markup', block)];
}
