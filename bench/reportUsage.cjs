// Loaded into a measured process with --require. At its end, prints what all its threads have used.
const { existsSync, readFileSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

function report() {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  // Linux's maxRSS starts from that of the parent process, so ask /proc where there is one.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const peak = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS;
  console.error(`peak-kib ${peak} cpu-microseconds ${userCPUTime + systemCPUTime}`);
}

if (isMainThread) process.on('exit', report);
