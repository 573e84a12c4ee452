import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, folder, textOf } from '../support/project.js';
import { COMPILERS, run } from './support/oracle.js';

const [, SAMPLE] = /^```go\n(.*?)^```/ms.exec(
  readFileSync(join(CHECKOUT, 'docs/dialects/featuredoc.md'), 'utf8'),
);
const WITH_A_LIST = `// @@ ## Rules\n// @@ - Gifts\n// @@   - Cards\n${SAMPLE}`;
/** `go doc` starts `go` itself. */
const PATH = join(COMPILERS, 'bin') + delimiter + process.env.PATH;
const touching = (code) => code.replace('\n\n', '\n');

/** What `gofmt`, `go doc` and docstrata make of a package. */
async function toolsOn(code) {
  const project = folder({ 'go.mod': 'module shop\n\ngo 1.22\n', 'shop.go': `package shop\n\n${code}` });
  const options = { cwd: project.dir, env: { PATH, GOTOOLCHAIN: 'local', GOPROXY: 'off' } };
  const isFormatted = run('gofmt', ['-l', '-w', '.'], options).stdout === '';
  const { stdout: doc, stderr } = run('go', ['doc', '-all', '.'], options);
  expect(doc, stderr).toContain('MaxItems limits a cart.');
  return { isFormatted, isInGoDoc: doc.includes('@@'), page: textOf(await project.generate()) };
}

const page = '## Rules\n- Gifts\n  - Cards\nAn order has at most 20 items.';

it.each(['// @@', '//@@'])("keeps %s from Go's tools where the manual puts it", async (prefix) => {
  expect(await toolsOn(WITH_A_LIST.replaceAll('// @@', prefix))).toEqual({
    isFormatted: true,
    isInGoDoc: false,
    page,
  });
});

it('gives the same page after gofmt for a note that touches a doc comment, which go doc prints', async () => {
  const code = touching(WITH_A_LIST).replaceAll('// @@', '//@@');
  expect(await toolsOn(code)).toEqual({ isFormatted: false, isInGoDoc: true, page });
});
