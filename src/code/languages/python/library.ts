import { entryOf } from '../../syntax/forms/forms.js';
import { bitFlags } from '../../syntax/forms/numbers.js';

/** Whole numbers of the standard library, by module. Those of `errno` and `signal` differ between systems. */
const CONSTANTS: Record<string, Record<string, number | bigint>> = {
  sys: { maxsize: 2n ** 63n - 1n },
  logging: { NOTSET: 0, DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, FATAL: 50, CRITICAL: 50 },
  os: { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 },
  stat: {
    ...bitFlags('S_I', 'XOTH WOTH ROTH XGRP WGRP RGRP XUSR WUSR RUSR SVTX SGID SUID'),
    S_IRWXU: 0o700,
    S_IRWXG: 0o70,
    S_IRWXO: 0o7,
  },
};

export function libraryConstant(module: string, name: string): number | bigint | undefined {
  return entryOf(entryOf(CONSTANTS, module) ?? {}, name);
}
