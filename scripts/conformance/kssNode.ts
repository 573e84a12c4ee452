import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildModel, readExpected, type Suite } from './suite.js';

export const kssNode: Suite = (folder) =>
  Object.entries(readExpected<Record<string, unknown[]>>(folder)).map(([name, expected]) => [
    name,
    () => {
      const actual = buildModel(join(folder, 'input', name), 'kss-node').sections.map(
        ({ id, title, body, data }) => {
          const { markup, weight, deprecated, experimental, modifiers, parameters, colors } = data;
          return {
            id,
            title,
            description: body,
            markup,
            weight,
            deprecated,
            experimental,
            modifiers,
            parameters,
            colors,
          };
        },
      );
      assert.deepEqual(actual, expected);
      return `${actual.length} sections`;
    },
  ]);
