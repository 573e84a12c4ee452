import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'groups operators as Kotlin does',
    'val A = -1 + 9 / 2\nval B = 1 shl 2 + 1 or 1\nval C = A.toDouble() / 2\nval D: Long = 2\nval E = D * Int.MAX_VALUE\nval F = maxOf(A, 7)',
    { A: '3', B: '9', C: '1.5', E: '4294967294', F: '7' },
  ],
  [
    'fills string templates',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the code under test
    'val N = 2\nval A = "a$N-${N * 2} }"\nval R = """\\n$N"""',
    { A: 'a2-4 }', R: '\\n2' },
  ],
  [
    'reads whole binary numbers',
    'val A = 0b0100_0000\nval B = A or 0B1_0L.toInt()\nval S = "0b1"',
    { A: '0b01000000', B: '66', S: '0b1' },
  ],
  [
    'tells the parameter of an enum from a property of its name',
    'enum class E(n: Int, m: Int) {\n A(2, 3);\n val n = n * 1000\n val m = m\n}\nval N = E.A.n\nval M = E.A.m',
    { A: '2, 3', N: '`E.A.n`', M: '3' },
  ],
  [
    'sees the members of a receiver',
    'const val N = 1\nobject O {\n val N = 2\n var S = 3\n}\nval L = mutableListOf(1)\nfun O.f() {\n val x = N + 1\n S = 4\n L.apply { add(2) }\n}',
    { x: '3', S: changed, L: changed },
  ],
  [
    'reads past what the grammar fails on',
    `val PLANS = listOf(Plan(seats = 1))\nclass C\n@Inject\nconstructor(val n: Int) {\n fun interface L {\n fun f(g: (Int,\n) -> Int)\n }
 fun f() {\n menu().item(R.id.a)?.title = "b"\n PLANS.first().seats = 2\n }\n companion object { const val A = 0xFFFF0000.toInt() } }`,
    { 'C.A': '-65536', 'PLANS.0.seats': changed },
  ],
  [
    'knows durations',
    `import kotlin.time.Duration.Companion.minutes\nimport kotlin.time.Duration.Companion.seconds
val A = 5.minutes * 2\nval S = A.inWholeSeconds\nval R = A / 4.minutes\nval J = Duration.ofHours(1)\nval K = J.seconds\nval OWN = 2.days`,
    { A: '10 minutes', S: '600', R: '`A / 4.minutes`', J: '1 hour', K: '`J.seconds`', OWN: '`2.days`' },
  ],
  [
    'reports what is changed later',
    'var S = 5\nval T = mutableListOf("a")\nval P = 1\nfun f(P: Int) {\n S += 1\n T.add("b")\n val Q = P\n}\nval M = listOf(1)\n  .map { it * 2 }',
    { S: changed, T: changed, Q: '`P`', M: '`listOf(1) .map { it * 2 }`' },
  ],
  [
    'reads getters, and does not build on what a subclass may replace',
    'open class C {\n open val A = 1\n val B = A * 2\n val G = 1\n  get() = field * 2\n val L by lazy { N + 1 }\n companion object { const val N = 2 } }',
    { A: '1', B: '`A * 2`', G: '`field * 2`', L: '3' },
  ],
  [
    'reads maps, named arguments and enums',
    'enum class E(val n: Double) { A(9), B(n = 2.0) }\nval M = mapOf("a" to 1 + 1, E.A to 3)\nval P = Plan(seats = 5)\nval H = E.A.n / 2',
    { 'M.a': '2', 'M.A': '3', 'P.seats': '5', 'B.n': '2.0', H: '4.5' },
  ],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.kt': code }, Object.keys(expected))).toEqual(expected);
});

it('follows imports and its package, but not to private names', async () => {
  const files = {
    'src/a/b/C.kt': 'package a.b\nimport a.c.L.Companion.ONE as UNO\nval A = UNO + TWO\nval B = OWN',
    'src/a/b/D.kt': 'package a.b\nconst val TWO = 2\nprivate const val OWN = 3',
    'src/a/c/L.kt': 'package a.c\nclass L { companion object { const val ONE = 1 } }',
  };
  expect(await valuesOf(files, ['A', 'B'])).toEqual({ A: '3', B: '`OWN`' });
});

it('follows top-level names of other packages and modules', async () => {
  const files = {
    'app/src/main/kotlin/a/b/C.kt': 'package a.b\nimport a.c.ONE\nimport a.d.*\nval A = ONE + OWN + L.TEN',
    'core/src/main/kotlin/Any.kt': 'package a.c\nconst val ONE = 1',
    'core/src/main/kotlin/Own.kt': 'package a.b\nconst val OWN = 100',
    'core/src/main/kotlin/More.kt': 'package a.d\nconst val OWN = 7\nobject L { const val TEN = 10 }',
  };
  expect(await valuesOf(files, ['A'])).toEqual({ A: '111' });
});

it('finds the fallback of an environment read', async () => {
  const code = 'val P = System.getenv("PORT")?.toIntOrNull() ?: 80';
  expect(await defaultsOf({ 'a.kt': code }, ['P', 'PORT'])).toEqual({ P: '80', PORT: '80' });
});

it.each([
  ['class C { companion object { const val A = 1.5f } }', { 'C.A': '1.5' }],
  ['enum class E(val n: Int) { A(1), B(2) }', { 'E.B': '2' }],
  ['val A = listOf(-1, 2L)\nval B = 2 * 3\nval N = null', { A: '-1, 2', B: '`2 * 3`', N: 'null' }],
])('shows %s as written unless values are worked out', async (code, expected) => {
  expect(await valuesOf({ 'a.kt': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('lists a set of names only if their values differ', async () => {
  const code =
    'const val A = 1\nconst val B = 0x1\nconst val C = 2\nval S = setOf(A, B)\nval T = setOf(A, C)';
  expect(await valuesOf({ 'a.kt': code }, ['S', 'T'])).toEqual({ S: '`setOf(A, B)`', T: '1, 2' });
});
