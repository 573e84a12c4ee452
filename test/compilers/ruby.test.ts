import { it } from 'vitest';
import { generate } from './programs/ruby.js';
import { checkAgainstOracle, isSameValue, run } from './support/oracle.js';

// Constants are global, so each program has a process of its own.
const PRINT_VALUES = `
require "json"
def show(value)
  return value.map { |item| show(item) }.join(", ") if value.is_a?(Array)
  value.nil? ? "nil" : (value.is_a?(Rational) ? value.to_f : value).to_s
end
def find(name)
  name.split(".").reduce(Object) { |part, key| part.is_a?(Hash) ? part.fetch(key.to_sym) : part.const_get(key, false) }
end
$on, $off, $VERBOSE, $stdout.sync = true, false, nil, true
JSON.parse($stdin.read).each do |folder, names|
  Process.wait(fork do
    $LOAD_PATH.unshift(folder)
    require "shop/settings"
    puts JSON.generate(names.filter_map { |name| [name, show(find(name))] rescue nil }.to_h)
  rescue ScriptError, StandardError
    puts "null"
  end)
end`;

function execute(programs) {
  const input = JSON.stringify(programs.map(({ folder, root, names }) => [`${folder}/${root}`, names]));
  const { stdout } = run('ruby', ['--disable-gems', '-Ku', '-e', PRINT_VALUES], { input });
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A page keeps an octal literal's spelling. */
const isSame = (shown, truth) => isSameValue(shown.replace(/^([-+]?)0(?=\d+$)/, '$10o'), truth);

it('states what Ruby prints, or nothing', () =>
  checkAgainstOracle({ generate, execute, isSame, stated: 0.4 }));
