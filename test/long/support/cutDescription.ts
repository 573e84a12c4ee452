import { readFileSync } from 'node:fs';

/** What the stand-in serves. A request for anything else fails its test. */
const OPERATIONS = [
  'users/get-authenticated',
  'issues/list-comments',
  'issues/create-comment',
  'issues/update-comment',
  'pulls/list',
  'pulls/get',
  'pulls/create',
  'pulls/update',
];

/** The few operations that we need of GitHub's 13 MB description, and the schemas they lead to, as JSON Schema. */
export function cutDescription() {
  const whole = JSON.parse(
    readFileSync('test/long/node_modules/@octokit/openapi/generated/api.github.com.json', 'utf8'),
  );
  const follow = (node) =>
    node.$ref
      ?.split('/')
      .slice(1)
      .reduce((at, key) => at[key], whole) ?? node;
  const schemas = {};

  function convert(schema) {
    if (schema.$ref) {
      const name = schema.$ref.split('/').at(-1);
      if (!(name in schemas)) {
        schemas[name] = {};
        schemas[name] = convert(follow(schema));
      }
      return { $ref: `github#/$defs/${name}` };
    }
    const { properties, items, nullable, example, discriminator, ...result } = schema;
    if (items) result.items = convert(items);
    if (nullable && schema.type) result.nullable = true;
    for (const key of ['oneOf', 'anyOf', 'allOf']) if (schema[key]) result[key] = schema[key].map(convert);
    if (properties) {
      result.properties = Object.fromEntries(
        Object.entries(properties).map(([name, property]) => [name, convert(property)]),
      );
      // The description leaves objects open, which would let a misspelt name pass.
      result.additionalProperties = Boolean(schema.additionalProperties);
    }
    return result;
  }

  function bodyOf(message) {
    const schema = message && follow(message).content?.['application/json']?.schema;
    return schema && convert(schema);
  }

  const operations = Object.entries(whole.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { operationId }]) => OPERATIONS.includes(operationId))
      .map(([method, { parameters = [], requestBody, responses }]) => ({
        route: `${method.toUpperCase()} ${path}`,
        parameters: {
          type: 'object',
          properties: Object.fromEntries(
            parameters.map(follow).map(({ name, schema }) => [name, convert(schema)]),
          ),
          additionalProperties: false,
        },
        body: bodyOf(requestBody) ?? { type: 'object', maxProperties: 0 },
        replies: Object.fromEntries(
          Object.entries(responses).map(([status, reply]) => [status, bodyOf(reply)]),
        ),
      })),
  );
  const [error, workflowRun] = ['basic-error', 'webhook-workflow-run-completed'].map((name) =>
    convert({ $ref: `#/components/schemas/${name}` }),
  );
  // The description omits that a deleted fork is null.
  const { head } = schemas['pull-request-simple'].properties;
  head.properties.repo = { anyOf: [head.properties.repo, { type: 'null' }] };
  schemas['pull-request'].properties.head.properties.repo = head.properties.repo;
  schemas['webhook-workflow-run-completed'].properties.workflow_run.properties.head_repository.nullable =
    true;
  return { operations, schemas, error, workflowRun };
}
