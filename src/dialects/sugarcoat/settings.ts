import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  sections: setting(
    v.array(
      v.strictObject({
        title: word,
        files: v.union([word, v.array(word)]),
        mode: v.optional(v.picklist(['variable'])),
        template: v.optional(
          v.picklist(['section-default', 'section-variable', 'section-color', 'section-typography']),
        ),
      }),
    ),
    'One page for each, from the files that its globs match.',
  ),
});

export type Options = OptionsOf<typeof schema>;
