import * as v from 'valibot';
import { DIALECT_NAMES, DIALECT_OPTIONS } from '../dialects/registry.js';
import { ORDERS } from '../traverse/order.js';

const path = v.pipe(v.string(), v.minLength(1, 'must not be empty'));

function setting<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

export const settingsSchema = v.strictObject({
  $schema: setting(v.string(), 'Where editors find this schema.'),
  sources: setting(
    v.pipe(v.array(path), v.minLength(1, 'needs at least one folder')),
    'Folders to read, base layer first. Default: ["."].',
  ),
  out: setting(path, 'The folder for the pages. Default: "docs".'),
  dialects: setting(
    v.pipe(v.array(v.picklist(DIALECT_NAMES)), v.minLength(1, 'needs at least one dialect')),
    'Comment formats to read. Default: ["featuredoc", "kss"].',
  ),
  order: setting(v.picklist(ORDERS), 'How folders are walked. Default: "breadth-first".'),
  strict: setting(v.boolean(), 'Treat warnings as errors. Default: false.'),
  staleHints: setting(
    v.boolean(),
    'In reviews, list sections whose code changed without their comment. Default: true.',
  ),
  ...DIALECT_OPTIONS,
});

export type Settings = v.InferOutput<typeof settingsSchema>;
