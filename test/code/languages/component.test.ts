import { expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'a.vue',
    '<template><p size="1" @click="n++">é const A = 9</p></template>\n<!-- <script>const A = 8</script> -->\n<script>const A = 2</script>\n<script setup lang="ts" generic="T extends B<C>">\nconst size: number = A * 3\nlet n = 0\n</script>',
    { A: '2', size: '6', n: changed },
  ],
  [
    'a.svelte',
    '<script>\nconst MAX = 5; let a = 1, b = 2, c = 3;\n</script>\n<input bind:value={a} max={MAX} on:click={() => (b = MAX)} />{#if c === 3}x{/if}',
    { MAX: '5', a: changed, b: changed, c: '3' },
  ],
])('reads the scripts of %s, and notices what its markup changes', async (path, text, expected) => {
  expect(await valuesOf({ [path]: text }, Object.keys(expected))).toEqual(expected);
});
