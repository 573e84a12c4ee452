// Compares the bundle's results with the original tools': tsx scripts/conformance.ts [FOLDER]
// FOLDER has, for each dialect, the tool's test files in input/ and its results beside them.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { featuredoc } from './conformance/featuredoc.js';
import { kss } from './conformance/kss.js';
import { kssNode } from './conformance/kssNode.js';
import { quenya } from './conformance/quenya.js';
import type { Suite } from './conformance/suite.js';

const SUITES: Record<string, Suite> = { featuredoc, kss, 'kss-node': kssNode, quenya };
const data = resolve(process.argv[2] ?? join(import.meta.dirname, '../../shared/conformance'));
if (!existsSync(data)) {
  console.error(`${data} does not exist. Pass the folder with the conformance data.`);
  process.exit(2);
}

let [passed, failed] = [0, 0];
for (const [dialect, suite] of Object.entries(SUITES)) {
  for (const [name, check] of suite(join(data, dialect))) {
    try {
      console.log(`ok    ${dialect}: ${name} (${check()})`);
      passed++;
    } catch (error) {
      console.log(`FAIL  ${dialect}: ${name}\n${error instanceof Error ? error.message : error}`);
      failed++;
    }
  }
}
console.log(`conformance: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
