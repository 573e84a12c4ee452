import * as v from 'valibot';
import { dialectOptions, type OptionsOf, setting, word } from '../shared/settingParts.js';

export const schema = dialectOptions({
  structure: setting(v.array(word), 'The order of the sections.'),
  root: setting(word, 'The folder that {% links %} start from. Default: ".".'),
  js: setting(word, 'The folder that @js paths start from. Default: ".".'),
  jsDependencies: setting(v.array(word), 'Scripts in that folder to load before those of @js.'),
  notes: setting(word, 'A Markdown file that becomes a page of the site.'),
});

export type Options = OptionsOf<typeof schema>;
