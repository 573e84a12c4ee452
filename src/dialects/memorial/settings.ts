import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting, title, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  title,
  page: setting(word, 'The path of the page. Default: "notes.md".'),
  contents: setting(v.boolean(), 'List the contents. Default: true.'),
});

export type Options = OptionsOf<typeof schema>;
