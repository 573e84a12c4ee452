import { it } from 'vitest';
import { jsonDocument, tomlDocument, yamlDocument } from './programs/documents.js';
import { checkAgainstOracle, isSameValue, run } from './support/oracle.js';

/** Prints, for each document, its single values by their dotted paths. */
const PYTHON = `
import json, sys, tomllib
LOAD = {'json': json.loads, 'toml': tomllib.loads}
def flatten(value, path, into):
    if isinstance(value, (dict, list)):
        for key, part in (value.items() if isinstance(value, dict) else enumerate(value)):
            flatten(part, path + [str(key)], into)
    else:
        into['.'.join(path)] = json.dumps(value) if value is None or isinstance(value, bool) else ' '.join(str(value).split())
    return into
def read(text):
    try: return flatten(LOAD[sys.argv[1]](text), [], {})
    except ValueError: return None
print(json.dumps([read(text) for text in json.load(sys.stdin)]))
`;

/** The same for YAML. */
const RUBY = `
require 'json'
require 'yaml'
def flatten(value, path, into)
  case value
  when Hash then value.each { |key, part| flatten(part, path + [key], into) }
  when Array then value.each_with_index { |part, index| flatten(part, path + [index], into) }
  else into[path.join('.')] = value.nil? ? 'null' : value.to_s.split.join(' ')
  end
  into
end
puts JSON.generate(JSON.parse(STDIN.read).map { |text| flatten(YAML.unsafe_load(text), [], {}) rescue nil })
`;

const through = (command, args) => (programs) => {
  const input = JSON.stringify(programs.map(({ files }) => Object.values(files)[0]));
  return JSON.parse(run(command, args, { input, env: { LC_ALL: 'C.UTF-8' } }).stdout);
};

it.each([
  ['YAML', 'Psych', yamlDocument, through('ruby', ['-e', RUBY])],
  ['JSON', 'Python', jsonDocument, through('python3', ['-c', PYTHON, 'json'])],
  ['TOML', 'tomllib', tomlDocument, through('python3', ['-c', PYTHON, 'toml'])],
])('reads %s as %s does', (_, __, generate, execute) =>
  checkAgainstOracle({
    generate,
    execute,
    stated: 0.85,
    isSame: (shown, truth) => isSameValue(shown === '~' ? 'null' : shown, truth),
  }),
);
