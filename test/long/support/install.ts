import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Runs `npm ci` in a folder, unless the versions in its lock file are installed already. */
export function install(folder) {
  const isInstalled = ([path, { version, optional }]) => {
    const manifest = join(folder, path, 'package.json');
    return existsSync(manifest) ? readJson(manifest).version === version : optional;
  };
  const { packages } = readJson(join(folder, 'package-lock.json'));
  if (Object.entries(packages).every(isInstalled)) return;
  console.log(`Installing the packages of ${folder}`);
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}
