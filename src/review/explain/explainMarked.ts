import { formatPlace } from '../../base/model/diagnostic.js';
import type { Value } from '../../base/model/note.js';
import { count } from '../../base/text/wording.js';
import type { MarkedPage } from '../../engine/markers/marker.js';
import { shortValue } from '../values/valueWording.js';

/** Each tag of a hand-written page, with its value and the line of code that decides it. */
export function explainMarked({ path, markers, values }: MarkedPage): string[] {
  const lines = markers.flatMap(({ form, text, line, tags }) =>
    form === 'covers'
      ? `  line ${line}: ${text} is only checked`
      : tags.map(
          ({ start, end, target }) =>
            `  line ${line}: ${text.slice(start, end)} ${outcomeOf(values.get(target))}`,
        ),
  );
  return [`${path} is hand-written, and has ${count(markers.length, 'marker')}:`, ...lines];
}

function outcomeOf(value: Value | undefined): string {
  if (!value) return 'cannot be worked out';
  const { table, snippet, text } = value;
  const size = table ? count(table.rows.length, 'row') : snippet && count(text.split('\n').length, 'line');
  return `${size ? `has ${size}` : `is ${shortValue(text)}`}, from ${formatPlace(value)}`;
}
