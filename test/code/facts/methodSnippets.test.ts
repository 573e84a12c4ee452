import { expect, it } from 'vitest';
import { findSnippet } from '../../../src/code/facts/findSnippet.js';
import { codeFiles } from '../../support/facts.js';

const METHOD = "@Get('/')\n// Members only\n@Guard()\nlist() {}";
const FEES = ['func (v *Van[T]) Fee() int { return 1 }', 'func (Bike) Fee() int { return 2 }'];

it.each([
  ['a.ts', 'list', `class A {\n@Other() x() {}\n// Above\n${METHOD}\n}`, METHOD],
  ['a.ts', 'A', '@Controller()\nexport class A {}', '@Controller()\nexport class A {}'],
  ['a.go', 'Van.Fee', `package p\ntype Van[T any] struct{}\n${FEES.join('\n')}`, FEES[0]],
  ['a.go', 'Bike.Fee', `package p\n${FEES.join('\n')}`, FEES[1]],
  ['a.go', 'Fee', `package p\n${FEES[0]}`, FEES[0]],
])('shows all of the declaration in %s that %s names', async (path, name, text, code) => {
  const files = codeFiles({ [path]: text });
  expect(await findSnippet(files, await files.open(path), name, () => false)).toMatchObject({ code });
});
