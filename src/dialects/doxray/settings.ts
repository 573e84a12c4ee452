import * as v from 'valibot';
import { dialectOptions, keyword, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  keyword: keyword('doxray'),
  endKeyword: setting(
    word,
    'The comment that ends the paired code. Default: "end-doxray" and "ignore-doxray".',
  ),
  delimiters: setting(
    v.record(v.string(), v.strictTuple([word, word])),
    'By file extension, what opens and closes a comment.',
  ),
});

export type Options = OptionsOf<typeof schema>;
