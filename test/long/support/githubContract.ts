import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { CHECKOUT, SCRATCH } from '../../support/places.js';

const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), 'utf8'));
const { operations, schemas, error, workflowRun } = readJson(SCRATCH, 'github.json');
const OPTIONS = { strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } };
const [exact, coercing] = [false, true].map((coerceTypes) =>
  addFormats(new Ajv({ ...OPTIONS, coerceTypes, logger: false })).addSchema({ $defs: schemas }, 'github'),
);
const BLANKS = { array: [], boolean: false, integer: 1, number: 1, string: '' };
const BLANK_TEXTS = {
  'date-time': '2020-01-01T00:00:00Z',
  email: 'test@example.invalid',
  uri: 'https://example.invalid/',
};

function problemsIn(what, schema, value, ajv = exact) {
  const validate = ajv.compile(schema);
  if (validate(value)) return [];
  return validate.errors.map(
    ({ instancePath, message, params }) => `${what}${instancePath} ${message} ${JSON.stringify(params)}`,
  );
}

/** Adds blanks for the required fields that the stand-in does not model. What it does say is left as it is. */
function complete(schema, value) {
  if (value === null || !schema) return value;
  if (schema.$ref) return complete(schemas[schema.$ref.split('/').at(-1)], value);
  const first = (schema.oneOf ?? schema.anyOf ?? schema.allOf)?.[0];
  if (first && !schema.properties) return complete(first, value);
  if (value === undefined) {
    if (schema.nullable && !schema.enum) return null;
    const blank = schema.enum?.[0] ?? BLANK_TEXTS[schema.format] ?? BLANKS[schema.type];
    return blank ?? complete(schema, {});
  }
  if (Array.isArray(value)) return value.map((item) => complete(schema.items, item));
  if (typeof value !== 'object' || !schema.properties) return value;
  const names = new Set([...Object.keys(value), ...(schema.required ?? [])]);
  return Object.fromEntries([...names].map((name) => [name, complete(schema.properties[name], value[name])]));
}

/** The reply as GitHub would send it, and how the exchange departs from GitHub's OpenAPI description. */
export function checkRest({ method, url, input }, [status, data]) {
  const name = `${method} ${url.pathname.replace('/api/v3', '')}`;
  const patternOf = ({ route }) => new RegExp(`^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);
  const operation = operations.find((candidate) => patternOf(candidate).test(name));
  if (!operation) return { data, problems: [`${name} is none of the operations in cutDescription.ts`] };
  const parameters = { ...patternOf(operation).exec(name).groups, ...Object.fromEntries(url.searchParams) };
  // A token can be refused anywhere, which few operations repeat.
  const schema = operation.replies[status] ?? ([401, 403, 404].includes(status) ? error : undefined);
  const whole = complete(schema, data);
  return {
    data: whole,
    problems: [
      ...problemsIn(`${name}: parameters`, operation.parameters, parameters, coercing),
      ...problemsIn(`${name}: request`, operation.body, input),
      ...(schema ? problemsIn(`${name}: reply`, schema, whole) : [`${name} never answers ${status}`]),
    ],
  };
}

/** The whole payload of a `workflow_run` event, and how it departs from the description. */
export function checkWorkflowRun(payload) {
  const data = complete(workflowRun, payload);
  return { data, problems: problemsIn('workflow_run: payload', workflowRun, data) };
}

let graphqlSchema = null;

/** Running the query over the stand-in's reply, under GitHub's schema, must give that same reply. */
export async function checkGraphql({ query, variables }, { data }) {
  const { buildClientSchema, graphqlSync } = await import('graphql');
  graphqlSchema ??= buildClientSchema(
    readJson(CHECKOUT, 'test/long/node_modules/@octokit/graphql-schema/schema.json'),
    {
      assumeValid: true,
    },
  );
  const result = graphqlSync({
    schema: graphqlSchema,
    source: query,
    variableValues: variables,
    rootValue: data,
  });
  if (result.errors) return result.errors.map(({ message }) => `GraphQL: ${message}`);
  const same = isDeepStrictEqual(JSON.parse(JSON.stringify(result.data)), data);
  return same ? [] : [`GraphQL: the query does not ask for ${JSON.stringify(data)}`];
}
