import * as v from 'valibot';

export const kssOptions = v.optional(
  v.strictObject({
    variables: v.optional(
      v.pipe(
        v.record(v.string(), v.union([v.string(), v.number()])),
        v.description('Values for {% $name %} in KSS comments, by name.'),
      ),
    ),
  }),
);

export type KssOptions = v.InferOutput<typeof kssOptions>;
