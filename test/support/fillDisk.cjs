// Preloaded into a run. The disk fills at the first write outside the cache that holds FILL_AT, and stays full.
// With RENAMES, only that many renames succeed outside the Git folder, and with KILL the next one kills the run.
// With NO_LINKS there are no hard links.
const fs = require('node:fs');

const { FILL_AT, RENAMES = Infinity, KILL, NO_LINKS } = process.env;
const { writeFileSync, renameSync } = fs;
const failure = (code) => Object.assign(new Error(code), { code });
let full = false;
let renames = Number(RENAMES);

fs.writeFileSync = (file, content, options) => {
  full ||= FILL_AT !== undefined && !file.includes('cache') && content.includes(FILL_AT);
  writeFileSync(file, full ? '' : content, options);
  if (full) throw failure('ENOSPC');
};
fs.renameSync = (from, to) => {
  if (!to.includes('.git') && renames-- <= 0) {
    if (KILL) process.kill(process.pid, 'SIGKILL');
    throw failure('EROFS');
  }
  renameSync(from, to);
};
if (NO_LINKS) {
  fs.linkSync = () => {
    throw failure('EPERM');
  };
}
require('node:module').syncBuiltinESMExports();
