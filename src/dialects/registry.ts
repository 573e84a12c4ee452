import type { Dialect } from '../model/dialect.js';
import { kssOptions } from './kss/options.js';

/** Each dialect is loaded only when it is switched on. */
const DIALECTS = {
  featuredoc: () => import('./featuredoc/index.js'),
  kss: () => import('./kss/index.js'),
};

/** Schemas for the settings that stand under a dialect's name. */
export const DIALECT_OPTIONS = { kss: kssOptions };

export type DialectName = keyof typeof DIALECTS;
export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];

export async function loadDialect(name: DialectName): Promise<Dialect> {
  return (await DIALECTS[name]()).dialect;
}
