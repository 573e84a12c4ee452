// Programs that read settings through wrappers. Each case is a call, the value of a constant that holds it while
// no variable is set, and the default of the variable `V`. Undefined means that none may be stated.

const numbered = (cases, line) =>
  cases.map(([call], index) => line(`C${index}`, call.replace(/\bV\b/, `V${index}`))).join('\n');
const names = (cases) => cases.map((_, index) => `C${index}`);

const python = [
  ['envint("V", "640")', '640', '640'],
  ['envint("V", default="64") * 1024', '65536', '64'],
  ['envint("V", "None")', 'None', 'None'],
  ['envbool("V", "False")', 'False', 'False'],
  ['not envbool("V", "True")', 'False', 'True'],
  ['flag("V")', 'False', 'False'],
  ['secret("V", "---")', '---', '---'],
  ['secret("V")', 'None', undefined],
  ['kilobytes("V", 2)', '2048', '2'],
  ['only_if_set("V", 2)', '2', undefined],
  ['prefixed("V", BASE)', '7', undefined],
  ['ignores("V", 3)', '9', '9'],
  ['inverted("V")', 'True', undefined],
  ['doubled("V", 3)', undefined, undefined],
  ['counted("V", 3)', undefined, undefined],
  ['twice("V", 3)', undefined, undefined],
];
const javascript = [
  ["Number(env('V')) || 64", '64', '64'],
  ["env('V') ?? 'a'", 'a', 'a'],
  ["Number(env('V')) ?? 64", undefined, undefined],
  ["int('V', 5)", '5', '5'],
  ["int('V')", '10', '10'],
  ["int('V', 0) || 3", '3', '0'],
  ["env('V') === 'true'", 'false', 'false'],
  ["env('V') !== 'false'", 'true', 'true'],
  ["env('V') === 'production'", 'false', undefined],
  ["env('V') === 'test' ? 1 : 5", '5', undefined],
  ['toBoolean(process.env.V, true)', 'true', 'true'],
  ["prefixed('V', 'x')", 'x', undefined],
  ["shadowed('V', 1)", '1', '1'],
  ["seconds('V', 30)", '30000', '30'],
];
const go = [
  ['text("V", "a")', 'a', 'a'],
  ['either("V", "b")', 'b', 'b'],
  ['number("V", 8)', '8', '8'],
  ['truth("V", true)', 'true', 'true'],
  ['kilobytes("V", 2)', '2048', '2'],
  ['shadowed("V", "c")', 'c', 'c'],
  ['prefixed("V", "d")', 'd', undefined],
  ['deferred("V", 1)', undefined, undefined],
];
const ruby = [
  ['env_int("V", 5)', '5', '5'],
  ['Env.flag?("V", default: true)', 'true', 'true'],
  ['Env.text("V", "a")', 'a', 'a'],
  ['env_int("V", 0) || 3', '0', '0'],
  ['kilobytes("V", 2)', '2048', '2'],
  ['prefixed("V", "x")', 'x', undefined],
];
const php = [
  ["env_int('V', 5)", '5', '5'],
  ["Env::text('V', 'a')", 'a', 'a'],
  ["env_int('V', 0) ?: 3", '3', '0'],
  ["kept('V', 'a')", 'false', undefined],
  ["coerced('V', 'false')", undefined, undefined],
  ["prefixed('V', 'x')", 'x', undefined],
];

/** The first file holds the constants. `command` prints them, one on each line. */
export const WRAPPERS = {
  python: {
    cases: python,
    command: ['python3', 'main.py'],
    files: {
      'main.py': `from helpers import envint, envbool, flag, secret, kilobytes, only_if_set, prefixed, ignores, inverted, doubled, counted, twice
BASE = 7
${numbered(python, (name, call) => `${name} = ${call}`)}
print(${names(python)}, sep="\\n")
`,
      'helpers.py': `import os
from typing import overload
def envint(s: str, default: str) -> int | None:
    """A whole number."""
    raw = os.getenv(s, default=default)
    if raw == "None":
        return None
    return int(raw)
def envbool(s, default):
    raw = os.environ.get(s, default)
    if raw not in ("True", "False"):
        raise ValueError(s)
    return raw == "True"
def flag(s, default="NO"):
    return bool(os.getenv(s, default).lower() in ("yes", "1", "true"))
@overload
def secret(s: str) -> str | None: ...
def secret(s, default=None):
    if path := os.getenv(s + "_FILE"):
        return open(path).read()
    return os.getenv(s, default)
def kilobytes(s, default):
    return int(os.getenv(s, default)) * 1024
def only_if_set(s, default):
    if s not in os.environ:
        return default
    return int(os.environ[s]) * 1024
def prefixed(s, default):
    return os.getenv(f"APP_{s}", default)
def ignores(s, default):
    return int(os.getenv(s, 9))
def inverted(s):
    return os.getenv(s) != "True"
def double(work):
    return lambda *given: work(*given) * 2
@double
def doubled(s, default):
    return os.getenv(s, default)
def counted(s, default):
    default += 1
    return os.getenv(s, default)
def twice(s, default):
    return os.getenv(s, default)
def twice(s, default):
    return os.getenv(s, 4)
`,
    },
  },
  javascript: {
    cases: javascript,
    command: ['node', 'main.mjs'],
    files: {
      'main.mjs': `import { env, int, toBoolean, prefixed, shadowed, seconds } from './helpers.mjs';
${numbered(javascript, (name, call) => `const ${name} = ${call};`)}
console.log([${names(javascript)}].map(String).join('\\n'));
`,
      'helpers.mjs': `export const env = (name) => {
  if (typeof window !== 'undefined') return window.settings[name];
  return process?.env?.[name];
};
export function int(name, fallback = 10) {
  const value = parseInt(env(name) ?? '', 10);
  return Number.isNaN(value) ? fallback : value;
}
export function toBoolean(value, fallback) {
  if (value === undefined) return fallback;
  else return ['true', '1'].includes(value.toLowerCase());
}
export const prefixed = (name, fallback) => process.env[\`APP_\${name}\`] || fallback;
export function shadowed(name, fallback) {
  { const fallback = 2; }
  return process.env[name] ?? fallback;
}
export const seconds = (name, fallback) => int(name, fallback) * 1000;
`,
    },
  },
  go: {
    cases: go,
    command: ['go', 'run', 'main.go', 'helpers.go'],
    files: {
      'main.go': `package main
import "fmt"
${numbered(go, (name, call) => `var ${name} = ${call}`)}
func main() { for _, value := range []any{${names(go)}} { fmt.Println(value) } }
`,
      'helpers.go': `package main
import ("cmp"; "os"; "strconv")
func text(key, fallback string) string {
	if value, ok := os.LookupEnv(key); ok {
		return value
	}
	return fallback
}
func either(key, fallback string) string { return cmp.Or(os.Getenv(key), fallback) }
func number(key string, fallback int) int {
	value, err := strconv.Atoi(text(key, ""))
	if err != nil {
		return fallback
	}
	return value
}
func truth(key string, fallback bool) bool {
	if raw := os.Getenv(key); raw != "" {
		if value, err := strconv.ParseBool(raw); err == nil {
			return value
		}
	}
	return fallback
}
func kilobytes(key string, fallback int) int { return number(key, fallback) * 1024 }
func shadowed(key, value string) string {
	if value := os.Getenv(key); len(value) > 0 {
		return value
	}
	return value
}
func prefixed(key, fallback string) string { return text("APP_"+key, fallback) }
func deferred(key string, fallback int) (result int) {
	defer func() { result++ }()
	return number(key, fallback)
}
`,
    },
  },
  ruby: {
    cases: ruby,
    command: ['ruby', 'main.rb'],
    files: {
      'main.rb': `require_relative 'helpers'
${numbered(ruby, (name, call) => `${name} = ${call}`)}
puts ${names(ruby)}
`,
      'helpers.rb': `def env_int(name, default)
  ENV.fetch(name, default).to_i
end
def kilobytes(name, default) = env_int(name, default) * 1024
def prefixed(name, default)
  ENV["APP_#{name}"] || default
end
module Env
  def self.flag?(name, default: false)
    return default unless ENV.key?(name)
    %w[true 1].include?(ENV[name].downcase)
  end
  def self.text(name, default)
    ENV.fetch(name) { default }
  end
end
`,
    },
  },
  php: {
    cases: php,
    command: ['php', 'main.php'],
    files: {
      'main.php': `<?php
require __DIR__ . '/helpers.php';
require __DIR__ . '/Env.php';
${numbered(php, (name, call) => `define('${name}', ${call});`)}
foreach ([${names(php)}] as $value) echo is_bool($value) ? var_export($value, true) : $value, "\\n";
`,
      'helpers.php': `<?php
function env_int(string $name, int $default = 0): int {
    $value = getenv($name);
    return $value === false ? $default : (int) $value;
}
function kept($name, $default) { return getenv($name) ?? $default; }
function coerced($name, $default): bool { return getenv($name) ?: $default; }
function prefixed($name, $default) { return $_ENV['APP_' . $name] ?? $default; }
`,
      'Env.php': `<?php
class Env {
    public static function text($name, $default = null) {
        if (!getenv($name)) { return $default; }
        return getenv($name);
    }
}
`,
    },
  },
};
