import { expect, it } from 'vitest';
import { joinDetails } from '../../src/base/model/details.js';
import { renderTables } from '../../src/engine/render/renderDetails.js';
import { markdownToHtml } from '../../src/site/html/markdownToHtml.js';
import { LayerMarks } from '../../src/site/pages/layerMarks.js';

const layer = (source, details) => ({
  origin: { layer: source },
  applied: true,
  note: { role: 'base', passage: { text: '' }, examples: [], details },
});

it('marks the badges, variables and fields of a comment that joins a section from another layer', async () => {
  const variable = (name) => ({ name, value: '1px', description: '' });
  const layers = [
    layer('base', { badges: ['experimental'], variables: [variable('$gap')] }),
    layer('theme', {
      badges: ['experimental', 'deprecated'],
      variables: [variable('$radius')],
      fields: [{ name: 'since', value: '2' }],
    }),
  ];
  const details = joinDetails(layers.map(({ note }) => note.details));
  const marks = new LayerMarks({ layers, details }, new Map([['theme', { name: '<theme>', isLater: true }]]));
  const mark = ' <small class="layer">Added by &#60;theme&#62;</small>';
  expect(['experimental', 'deprecated'].map((badge) => marks.on(badge))).toEqual(['', mark]);
  const html = await marks.onTables(details, (held) => markdownToHtml(renderTables(held).join('\n\n'), {}));
  expect(html).toContain('<td><code>$gap</code></td>');
  expect(html).toContain(`<td><code>$radius</code>${mark}</td>`);
  expect(html).toContain(`<li><strong>Since:</strong>${mark} 2</li>`);
});
