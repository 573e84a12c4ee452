// Runs the bundle again and again, for bin/node and runScript.ts. Each run has the caller's folder, arguments
// and environment, and evaluates the bundle's modules anew: only their compiled code is kept.
const { ftruncateSync, readFileSync, writeFileSync } = require('node:fs');
const { readFile } = require('node:fs/promises');
const Module = require('node:module');
const { dirname, join, resolve, sep } = require('node:path');
const timers = require('node:timers/promises');
const { compileFunction, constants } = require('node:vm');

const { WARM_DIR, WARM_CLI } = process.env;
const isBundled = (file) => file.startsWith(dirname(WARM_CLI) + sep);
const reply = (status) => writeFileSync(join(WARM_DIR, 'reply'), `${status}\n`);

// The Action's waits between tries are for GitHub's sake, and its stand-in needs none.
const sleep = timers.setTimeout;
timers.setTimeout = (delay, ...rest) => sleep(delay / 100, ...rest);

const compiled = new Map();
const loadScript = Module._extensions['.js'];
Module._extensions['.js'] = (module, filename) => {
  if (!isBundled(filename)) return loadScript(module, filename);
  if (!compiled.has(filename)) {
    const parameters = ['exports', 'require', 'module', '__filename', '__dirname'];
    const options = { filename, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
    compiled.set(filename, compileFunction(readFileSync(filename, 'utf8'), parameters, options));
  }
  const { exports } = module;
  const load = Module.createRequire(filename);
  compiled.get(filename).call(exports, exports, load, module, filename, dirname(filename));
};

function becomeCaller(request) {
  const [cwd, count, ...rest] = request.split('\0').slice(0, -1);
  const [script, ...args] = rest.splice(0, Number(count));
  process.chdir(cwd);
  process.argv = [process.execPath, resolve(script), ...args];
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const entry of rest) {
    const end = entry.indexOf('=');
    process.env[entry.slice(0, end)] = entry.slice(end + 1);
  }
}

function forgetLastRun() {
  for (const file of Object.keys(require.cache).filter(isBundled)) delete require.cache[file];
  module.children.length = 0;
  process.exitCode = undefined;
  for (const stream of [process.stdout, process.stderr]) {
    stream.removeAllListeners('error');
    ftruncateSync(stream.fd);
  }
}

async function serveNext() {
  const request = await readFile(join(WARM_DIR, 'request'), 'utf8');
  forgetLastRun();
  becomeCaller(request);
  // As a process does, a run ends when it has nothing left to wait for.
  process.once('beforeExit', (status) => {
    reply(status);
    serveNext();
  });
  require(process.argv[1]);
}

// A run that crashes or calls process.exit() takes the server with it.
process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(1);
});
process.on('exit', (status) => {
  writeFileSync(join(WARM_DIR, 'gone'), '');
  reply(status);
});
// The tests are over. An ordinary exit would wait for the read of the next request.
process.stdin.on('end', () => process.kill(process.pid, 'SIGKILL'));
process.stdin.resume().unref();
serveNext();
