import type { DialectModule } from '../base/model/dialect.js';
import { schema as deliminator } from './deliminator/settings.js';
import { schema as docsParser } from './docs-parser/settings.js';
import { schema as doxray } from './doxray/settings.js';
import { schema as dss } from './dss/settings.js';
import { schema as featuredoc } from './featuredoc/settings.js';
import { schema as kss } from './kss/settings.js';
import { schema as kssNode } from './kss-node/settings.js';
import { schema as memorial } from './memorial/settings.js';
import { dialectOptions } from './shared/settingParts.js';
import { schema as sitemodels } from './sitemodels/settings.js';
import { schema as ssgDocgen } from './ssg-docgen/settings.js';
import { schema as sugarcoat } from './sugarcoat/settings.js';
import { schema as topdoc } from './topdoc/settings.js';

const common = dialectOptions({});

/** The settings are needed at every run, and a dialect's code only when it is switched on. */
const DIALECTS = {
  featuredoc: { schema: featuredoc, load: () => import('./featuredoc/index.js') },
  kss: { schema: kss, load: () => import('./kss/index.js') },
  'kss-node': { schema: kssNode, load: () => import('./kss-node/index.js') },
  topdoc: { schema: topdoc, load: () => import('./topdoc/index.js') },
  doxray: { schema: doxray, load: () => import('./doxray/index.js') },
  dss: { schema: dss, load: () => import('./dss/index.js') },
  savvy: { schema: common, load: () => import('./savvy/index.js') },
  sugarcoat: { schema: sugarcoat, load: () => import('./sugarcoat/index.js') },
  sitemodels: { schema: sitemodels, load: () => import('./sitemodels/index.js') },
  quenya: { schema: common, load: () => import('./quenya/index.js') },
  deliminator: { schema: deliminator, load: () => import('./deliminator/index.js') },
  memorial: { schema: memorial, load: () => import('./memorial/index.js') },
  docwx: { schema: common, load: () => import('./docwx/index.js') },
  'docs-parser': { schema: docsParser, load: () => import('./docs-parser/index.js') },
  'ssg-docgen': { schema: ssgDocgen, load: () => import('./ssg-docgen/index.js') },
};

export type DialectName = keyof typeof DIALECTS;
export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];

/** The schema of the settings under each dialect's name. */
export const DIALECT_OPTIONS = Object.fromEntries(
  DIALECT_NAMES.map((name) => [name, DIALECTS[name].schema]),
) as {
  [Name in DialectName]: (typeof DIALECTS)[Name]['schema'];
};

export function loadDialect(name: DialectName): Promise<DialectModule> {
  return DIALECTS[name].load();
}
