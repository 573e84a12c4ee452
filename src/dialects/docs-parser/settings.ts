import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting } from '../shared/settingParts.js';

const delimiters = v.optional(
  v.strictObject({
    start: v.optional(v.string()),
    line: v.optional(v.string()),
    end: v.optional(v.string()),
  }),
);

export const schema = dialectOptions({
  styles: setting(
    v.record(v.string(), v.strictObject({ header: delimiters, body: delimiters })),
    'Comment styles, by file extension.',
  ),
});

export type Options = OptionsOf<typeof schema>;
