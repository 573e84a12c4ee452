import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cutDescription } from './cutDescription.js';
import { install } from './install.js';

/** Installs the large packages, and cuts GitHub's description down once for all workers. */
export default function setup(project) {
  install('test/long');
  const { scratch } = project.getProvidedContext();
  writeFileSync(join(scratch, 'github.json'), JSON.stringify(cutDescription()));
}
