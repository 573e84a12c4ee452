import { dialectOptions, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  root: setting(word, 'The folder whose folders are pages. Default: each source.'),
});

export type Options = OptionsOf<typeof schema>;
