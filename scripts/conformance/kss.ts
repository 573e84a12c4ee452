import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildModel, readExpected, type Suite } from './suite.js';

const ERRORS: Record<string, RegExp> = {
  DuplicateReferenceError: /^duplicate reference/,
  ExtendReferenceDoesNotExistError: /^StyleguideExtend.* has no base section/,
  ReplaceReferenceDoesNotExistError: /^StyleguideReplace.* has no base section/,
};

export const kss: Suite = (folder) =>
  Object.entries(readExpected<Record<string, { error?: string; sections?: unknown[] }>>(folder)).map(
    ([name, expected]) => [
      name,
      () => {
        const { sections, diagnostics } = buildModel(join(folder, 'input', name), 'kss');
        const errors = diagnostics
          .filter(({ severity }) => severity === 'error')
          .map(({ message }) => Object.keys(ERRORS).find((kind) => ERRORS[kind]?.test(message)) ?? message);
        assert.deepEqual(errors, expected.error ? [expected.error] : []);
        if (expected.error) return expected.error;
        const actual = sections.map(({ id, title, body, examples }) => ({
          id,
          title,
          description: body,
          examples: examples.map(({ title, syntax, code }) => ({ title, syntax, code })),
        }));
        assert.deepEqual(actual, expected.sections);
        return `${actual.length} sections`;
      },
    ],
  );
