import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows PHP’s arithmetic',
    'const D = 7, H = 9 / 2, R = -9 % 2, O = 010 + 1, I = PHP_INT_MAX; define("A", intdiv(D, 2) * 2); const U = [1] + [2], S = "1" + "2";',
    { H: '4.5', R: '-1', O: '9', I: '9223372036854775807', A: '6', U: '`[1] + [2]`', S: '`"1" + "2"`' },
  ],
  [
    'joins strings',
    '$n = 2; $a = "a $n\\/" . \'b\\n\' . 3; const T = "\\t";',
    { a: 'a 2\\/b\\n3', T: '`"\\t"`' },
  ],
  [
    'reads classes and enums',
    'class C { const A = self::B * 2; const B = 4; const X = B; function f() { $s = static::B; } } enum E: int { case P = C::A; case Q = 1; }',
    { A: '8', X: '`B`', s: '`static::B`', 'E.P': '8' },
  ],
  [
    'reports what is changed later',
    '$s = 5; if ($x) { $s = 50; } $t = ["a"]; $t[] = "png"; $g = 1; function f() { global $g; $g++; }\n$o = ["a" => 1, "b" => 2]; $o["a"] = 3; class C { public $p = 1; static $q = 1; function m() { $this->p = 2; self::$q += 1; } }',
    { s: changed, t: changed, g: changed, 'o.a': changed, 'o.b': '2', p: changed, q: changed },
  ],
  [
    'keeps a function’s variables apart',
    '$a = 1; function f() { $b = $a * 2; $a++; }',
    { a: '1', b: '`$a * 2`' },
  ],
  [
    'reads keys that are constants or classes',
    'const K = "k", T = [K => 1, "a" => 2, Mail::class => 3];',
    { 'T.K': '1', 'T.k': '1', 'T.a': '2' },
  ],
  [
    'reads spreads and named arguments',
    'const P = ["seats" => 10], T = ["seats" => 5, ...P]; $c = new Column(length: 50 * 2);',
    { 'T.seats': '10', 'c.length': '100' },
  ],
  [
    'raises to a power before it applies a sign or a cast',
    'const A = -2 ** 8, B = (-2) ** 8, C = 2 ** -1 ** 2, D = ~2 ** 2; $e = (int) 2.5 ** 2;',
    { A: '-256', B: '256', C: '0.5', D: '-5', e: '6' },
  ],
  [
    'keeps the backslashes that other languages would not',
    'const U = "\\u0041", V = "\\u{41}", W = "\\U00000041";',
    { U: '`"\\u0041"`', V: 'A', W: '\\U00000041' },
  ],
  [
    'converts keys, and does not trust the numbers of a spread',
    'const T = [1 => "a", true => "b"], L = [7], S = [0 => 5, ...L];',
    { 'T.1': 'b', 'S.0': '5' },
  ],
  [
    'reads inherited constants, but not for a bare name',
    'const M = 1; interface I { const N = 3; } class P { const M = 2; }\nfinal class C extends P implements I { const A = self::M * self::N, B = M, D = parent::M; function f() { $s = static::A; } }',
    { A: '6', B: '1', D: '2', s: '6' },
  ],
  [
    'uses what is set under a condition only under the same one',
    'if ($x) { $a = 2; $b = $a * 2; } $c = "v$a"; if (!defined("G")) define("G", 4); const H = G * 2;\nif ($x) { class K { const A = 1; } } else { class K { const A = 2; } } const L = K::A;',
    { a: '2', b: '4', c: '`"v$a"`', H: '8', L: '`K::A`' },
  ],
  [
    'sees a change through a reference or an object',
    '$a = 1; $r = [&$a]; $b = 1; function f(&$x) {} f($b); $c = [1]; preg_match("/a/", "a", $c);\n$o = new Box(size: 1); $p = $o; $p->size = 2; $k = 1; g($k);',
    { a: changed, b: changed, c: changed, 'o.size': changed, k: '1' },
  ],
  [
    'takes PHP’s own constants before their stand-ins',
    'if (!defined("PHP_INT_MAX")) define("PHP_INT_MAX", 7); const A = E_ERROR | E_NOTICE;',
    { PHP_INT_MAX: '`7`', A: '9' },
  ],
])('%s', async (_, text, expected) => {
  expect(await valuesOf({ 'a.php': `<?php\n${text}` }, Object.keys(expected))).toEqual(expected);
});

it('follows namespaces and required files', async () => {
  const texts = {
    'app/Http/A.php':
      "<?php namespace App\\Http; use App\\Models\\User as U; require __DIR__ . '/../limits.php';\nclass A { const N = U::MAX + B::MAX + MAX; }",
    'app/Http/B.php': '<?php namespace App\\Http; class B { const MAX = 20; }',
    'app/Models/User.php': '<?php namespace App\\Models; class User { const MAX = 100; }',
    'app/limits.php': '<?php const MAX = 3;',
  };
  expect(await valuesOf(texts, ['N'])).toEqual({ N: '123' });
});

it('finds a class by its namespace, whatever the folder', async () => {
  const texts = {
    'app/A.php': '<?php namespace App; use Acme\\Billing; class A { const N = Billing\\Pro::SEATS * 2; }',
    'packages/billing/src/Pro.php': '<?php namespace Acme\\Billing; class Pro extends Plan {}',
    'packages/billing/src/Plan.php': '<?php namespace Acme\\Billing; class Plan { const SEATS = 5; }',
    'app/Pro.php': '<?php namespace App; class Pro { const SEATS = 1; }',
  };
  expect(await valuesOf(texts, ['N'])).toEqual({ N: '10' });
});

it.each([
  "require __DIR__ . '/config/local.php';",
  "require ROOT . '/config/local.php';",
  "foreach (glob(__DIR__ . '/config/*.php') as $file) require $file;",
])('does not take a fallback for the value after %s', async (include) => {
  const texts = {
    'a.php': `<?php ${include}\ndefined('A') or define('A', 5); const B = A * 2; defined('C') or define('C', 6);`,
    'config/local.php': "<?php define('A', 9);",
  };
  expect(await valuesOf(texts, ['A', 'B', 'C'])).toEqual({ A: changed, B: '`A * 2`', C: '6' });
});

it('lets a constant win over the fallback of a file that is required later', async () => {
  const texts = {
    'a.php': "<?php define('A', 9); require __DIR__ . '/defaults.php'; const C = B;",
    'defaults.php': "<?php defined('A') or define('A', 5); const B = A * 2;",
  };
  expect(await valuesOf(texts, ['A', 'C'])).toEqual({ A: '9', C: '`B`' });
});

it('refuses what the code below a nowdoc with a missed end may set', async () => {
  const texts = {
    'a.php': `<?php namespace App; require __DIR__ . '/b.php'; const KEPT = 1;
if (!defined('C')) { define('C', 5); }
$text = <<<'T'\n  KEPT\n  T . 'b';\nconst C = 95; $list[0] = 5;\n`,
    'b.php': '<?php $list = [39];',
  };
  expect(await valuesOf(texts, ['C', '$list', '$list.0', 'KEPT'])).toEqual({
    C: changed,
    $list: changed,
    '$list.0': expect.stringMatching(/^! /),
    KEPT: '1',
  });
  expect(await valuesOf(texts, ['C'], { computes: false })).toEqual({ C: '5' });
});

it('refuses a number key that is spread from another file', async () => {
  const texts = {
    'a.php': "<?php require __DIR__ . '/b.php'; $v = [...C, 'b' => 21, 30]; $n = $v[2]; $a = $v['a'];",
    'b.php': "<?php const C = [2 => 84, 'a' => 34, 1 => 83];",
  };
  expect(await valuesOf(texts, ['n', 'a', 'b'])).toEqual({ n: '`$v[2]`', a: '34', b: '21' });
});

it('reads the fallbacks of environment reads', async () => {
  const text =
    "<?php return ['a' => (int) env('TTL', 120), 'b' => getenv('B') ?: 6, 'c' => $_ENV['C'] ?? 7, 'd' => getenv('D') ?? 8];";
  expect(await defaultsOf({ 'a.php': text }, ['a', 'TTL', 'b', 'c', 'd'])).toEqual({
    a: '120',
    TTL: '120',
    b: '6',
    c: '7',
    d: undefined,
  });
});

it('shows only literals as plain text unless values are worked out', async () => {
  const text =
    "<?php\ndefine('A', 5);\nclass C { const B = 'x'; public int $c = 2; }\nreturn ['k' => 2, 'm' => 2 * 3];";
  const expected = { A: '5', 'C.B': 'x', c: '2', k: '2', m: '`2 * 3`' };
  expect(await valuesOf({ 'a.php': text }, Object.keys(expected), { computes: false })).toEqual(expected);
});
