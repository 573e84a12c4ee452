import { expect, it } from 'vitest';
import { commentsOf } from '../../src/dialects/shared/sourceFiles.js';

const textsIn = (path, text) =>
  commentsOf({ path, text }).map(({ lines }) => lines.map((line) => line.text).join('\n'));

it.each([
  ['a.vue', "<template><input accept='image/*'></template>\n<style>\n/* Real */\n</style>"],
  ['a.vue', '<template><p>Any image/* or /* file</p></template>\n<style lang="scss">\n// Real\n</style>'],
  ['a.vue', '<input accept="a/b,\n  image/*">\n<style>a { top: 0 } /* Real */</style>'],
  ['a.vue', "<script>\nconst all = ['image/*', `./*.vue`];\n/* Real */\n</script>"],
  ['a.vue', '<script src="a.js" />\n<p>*/*</p>\n<!-- Real -->'],
  ['a.svelte', "<style>a { content: '/*' }</style>\n<input accept=video/*>\n/* Real */"],
  ['a.astro', "---\nconst all = glob('./*.md');\n---\n<p>text/*</p>{/* Real */}"],
  ['a.html', '<input accept=image/*>\n<!-- Real -->'],
  ['a.tsx', 'const a = <p>Any image/* file</p>;\n/* Real */'],
  ['a.php', '<p>Any image/* file</p>\n<?php /* Real */'],
  ['a.liquid', '<p>Any image/* file</p>\n/* Real */'],
])('finds only the real comment in %s: %s', (path, text) => {
  expect(textsIn(path, text)).toEqual(['Real']);
});
