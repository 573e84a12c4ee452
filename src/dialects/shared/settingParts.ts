import * as v from 'valibot';

export const word = v.pipe(v.string(), v.minLength(1, 'must not be empty'));

export const headingLevel = v.picklist([1, 2, 3, 4, 5, 6]);

export function setting<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

/** The settings under a dialect's name: those that all have, and its own. */
export function dialectOptions<Entries extends v.ObjectEntries>(own: Entries) {
  return v.optional(
    v.strictObject({
      include: setting(v.array(word), 'Globs. Read only these files in this dialect.'),
      exclude: setting(v.array(word), 'Globs. Do not read these files in this dialect.'),
      folder: setting(v.string(), "The folder for this dialect's pages, inside the output folder."),
      ...own,
    }),
  );
}

export type OptionsOf<Schema extends v.GenericSchema> = NonNullable<v.InferOutput<Schema>>;

export const title = setting(word, 'The heading of its first page.');

export function keyword(usual: string) {
  return setting(word, `The word that starts a comment. Default: "${usual}".`);
}
