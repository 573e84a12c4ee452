import less from 'less';
import { expect, it } from 'vitest';
import { LESS } from '../../src/styles/compilers/less.js';
import { folder } from '../support/project.js';

const OPTIONS = ['reference', 'multiple', 'inline', 'css', 'once', 'optional', 'reference, multiple'];
const imports = ['', ...OPTIONS.map((name) => `(${name})`)].map(
  (option) => `@import ${option} "shared.less";`,
);

it.each(imports)('gives the CSS of lessc for %s beside each other import of that file', async (outer) => {
  for (const inner of imports) {
    for (const main of [`@import "part"; ${outer}`, `${outer} @import "part";`]) {
      const files = { 'main.less': main, 'part.less': `${inner} .part { top: 0 }` };
      const entry = folder({ ...files, 'shared.less': '.shared { top: 1px }' }).path('main.less');
      // `lessc` makes this call.
      const expected = await less.render(main, { filename: entry });
      for (const sourceMap of [false, true]) {
        const { css } = LESS.run(less, { entry, packageFolders: [], admit: String, sourceMap });
        expect(css, `${main} with ${inner}`).toBe(expected.css);
      }
    }
  }
});
