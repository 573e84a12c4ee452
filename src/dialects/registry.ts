import type { DialectModule } from '../base/model/dialect.js';
import type { DialectName } from './settings.js';

/** The settings are needed at every run, and a dialect's code only when it is switched on. */
const LOADERS: Record<DialectName, () => Promise<DialectModule>> = {
  featuredoc: () => import('./featuredoc/index.js'),
  kss: () => import('./kss/index.js'),
  'kss-node': () => import('./kss-node/index.js'),
  topdoc: () => import('./topdoc/index.js'),
  doxray: () => import('./doxray/index.js'),
  dss: () => import('./dss/index.js'),
  savvy: () => import('./savvy/index.js'),
  sugarcoat: () => import('./sugarcoat/index.js'),
  sitemodels: () => import('./sitemodels/index.js'),
  quenya: () => import('./quenya/index.js'),
  deliminator: () => import('./deliminator/index.js'),
  memorial: () => import('./memorial/index.js'),
  docwx: () => import('./docwx/index.js'),
  'docs-parser': () => import('./docs-parser/index.js'),
  'ssg-docgen': () => import('./ssg-docgen/index.js'),
};

export function loadDialect(name: DialectName): Promise<DialectModule> {
  return LOADERS[name]();
}
