import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting } from '../shared/settingParts.js';

export const schema = dialectOptions({
  groupByPage: setting(v.boolean(), 'Put each block on the page that its @page names. Default: false.'),
});

export type Options = OptionsOf<typeof schema>;
