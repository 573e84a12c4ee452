import { kss, lines } from './project.js';

/** A FeatureDoc comment with one section. */
export function note(title, text) {
  return lines(`//@@ # ${title}`, `//@@ ${text}`);
}

/** Two projects, one for each kind of settings file, under a top that has no settings. */
export const MONOREPO = {
  'package.json': { devDependencies: { docstrata: '*' }, dependenciesMeta: { docstrata: { built: false } } },
  'apps/shop/docstrata.config.json': {},
  'apps/shop/src/orders.ts': note('Orders', 'At most five.'),
  'libs/mail/package.json': { docstrata: { out: 'manual' } },
  'libs/mail/send.ts': note('Sending', 'Three tries.'),
};

export const EDITS = {
  'apps/shop/src/orders.ts': note('Orders', 'At most six.'),
  'libs/mail/send.ts': note('Sending', 'Four tries.'),
};

export const PAGES = ['apps/shop/docs/features.md', 'libs/mail/manual/features.md'];

/** A stylesheet with an error. */
export const BROKEN = kss('More', 'StyleguideExtendAfter no.such');
