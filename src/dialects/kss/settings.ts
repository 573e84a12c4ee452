import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting } from '../shared/settingParts.js';

export const schema = dialectOptions({
  variables: setting(
    v.record(v.string(), v.union([v.string(), v.number()])),
    'Values for {% $name %}, by name.',
  ),
});

export type Options = OptionsOf<typeof schema>;
