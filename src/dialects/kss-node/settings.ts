import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({ custom: setting(v.array(word), 'Names of custom properties.') });

export type Options = OptionsOf<typeof schema>;
