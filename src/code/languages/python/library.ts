import { entryOf } from '../../syntax/forms/forms.js';

/** Whole numbers of the standard library, by module. Those of `errno` and `signal` differ between systems. */
const CONSTANTS: Record<string, Record<string, number | bigint>> = {
  sys: { maxsize: 2n ** 63n - 1n },
  logging: { NOTSET: 0, DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, FATAL: 50, CRITICAL: 50 },
  os: { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 },
  stat: {
    S_ISUID: 0o4000,
    S_ISGID: 0o2000,
    S_ISVTX: 0o1000,
    S_IRWXU: 0o700,
    S_IRUSR: 0o400,
    S_IWUSR: 0o200,
    S_IXUSR: 0o100,
    S_IRWXG: 0o70,
    S_IRGRP: 0o40,
    S_IWGRP: 0o20,
    S_IXGRP: 0o10,
    S_IRWXO: 0o7,
    S_IROTH: 0o4,
    S_IWOTH: 0o2,
    S_IXOTH: 0o1,
  },
};

export function libraryConstant(module: string, name: string): number | bigint | undefined {
  return entryOf(entryOf(CONSTANTS, module) ?? {}, name);
}
