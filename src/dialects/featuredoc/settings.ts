import { dialectOptions, headingLevel, type OptionsOf, setting } from '../shared/settingParts.js';

export const schema = dialectOptions({
  split: setting(headingLevel, 'Start a page in features/ at each heading of this level. Default: one page.'),
});

export type Options = OptionsOf<typeof schema>;
