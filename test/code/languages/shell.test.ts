// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the code under test
import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows the shell’s arithmetic',
    'D=7\nA=$((D * (2 + $D) - -1))\nH=$(((0 - 9) / 2))\nO=$((010 + 1))\nS=$((1 << 2 + 1 | 16))\nP=$((-2 ** 2))\nT=1+2\nU=$((T * 2))\ndeclare -i V=1+2',
    { A: '64', H: '-4', O: '9', S: '24', P: '`$((-2 ** 2))`', T: '1+2', U: '`$((T * 2))`', V: '`1+2`' },
  ],
  [
    'joins strings',
    'N=007\nA="a $N ${N} \\$ "\'b\'$N\nB="$(date)"\nL=(a "$N")',
    { A: 'a 007 007 $ b007', B: '`"$(date)"`', L: 'a, 007' },
  ],
  [
    'reports what is changed later',
    'S=5\nif x; then S=50; fi\nT=(a)\nT+=(png)\nG=1\nf() { G=2; }\nC=0\n((C++))\nR=1\nread -r R\nI=1\nfor I in a; do :; done\nK=1\n((K += 2))',
    { S: changed, T: changed, G: changed, C: changed, R: changed, I: changed, K: changed },
  ],
  [
    'keeps locals, tests and one command’s variables apart',
    'A=1\nf() { local A=2; A=3; }\nA=4 make\n[ "$A" = 5 ]\nB=$((A + 1))',
    { A: '1', B: '2' },
  ],
  [
    'reads a word with several variables',
    "ROOT=/srv\nAPP=shop\nLOGS=$ROOT/$APP/logs\nexport C=a$APP/x-$ROOT.y\nQ='a=$ROOT/$APP/b'",
    { LOGS: '/srv/shop/logs', C: 'ashop/x-/srv.y', Q: 'a=$ROOT/$APP/b' },
  ],
  ['reads on after a pattern that starts with a bracket', 'f() {\n  u="${u%%]*}"\n}\nA=1', { A: '1' }],
  [
    'uses what is set under a condition only under the same one',
    'if x; then SUFFIX=-test; IN=a$SUFFIX; fi\nOUT=a$SUFFIX\nx && B=1\nC=$B\n(D=1)\nE=$D',
    { SUFFIX: '-test', IN: 'a-test', OUT: '`a$SUFFIX`', C: '`$B`', E: '`$D`' },
  ],
  [
    'expands arrays as the shell does, or not at all',
    'L=(a b)\nFIRST=$L\nG=(*.txt)\nB=(x{1,2})\nQ=("*.txt")',
    { FIRST: 'a', G: '`(*.txt)`', B: '`(x{1,2})`', Q: '*.txt' },
  ],
  [
    'sees changes through other names and commands',
    'A=1\ndeclare -n r=A\nB=1\neval "B=2"\nC=\n: "${C:=2}"\nD=1\ng() { E=$D; }\nf() { local D=2; g; }',
    { A: changed, B: changed, C: changed, E: '`$D`' },
  ],
  ['doubts a global that is set after the call', 'f() { A=$B; C=$D; }\nD=2\nf\nB=1', { A: '`$B`', C: '2' }],
  ['gives the result of arithmetic in decimal', 'A=$((010))', { A: '8' }],
])('%s', async (_, text, expected) => {
  expect(await valuesOf({ 'a.sh': text }, Object.keys(expected))).toEqual(expected);
});

it('follows a file that is sourced from the script’s folder', async () => {
  const texts = { 'bin/a.sh': '. "$(dirname "$0")/b.sh"\nA=$((MAX * 2))', 'bin/b.sh': 'MAX=4' };
  expect(await valuesOf(texts, ['A'])).toEqual({ A: '8' });
});

it('follows a variable that holds the script’s folder', async () => {
  const script =
    'DIR="$(cd "$(dirname "$0")" && pwd)"\nB=$MAX\n[ -f "$DIR/b.sh" ] && . "$DIR/b.sh"\nA=$((MAX * 2))';
  expect(await valuesOf({ 'a.sh': script, 'b.sh': 'MAX=4' }, ['A', 'B'])).toEqual({ A: '8', B: '`$MAX`' });
});

it.each([
  ['. "$DIR/conf/local.sh"', 'conf/local.sh', 'A=2'],
  ['for f in "$ETC"/conf.d/*; do . "$f"; done', 'conf.d/local', 'A=2'],
  ['. "${CONFIG:-./local.sh}"', 'local.sh', 'raise() { ((A++)); }'],
])('doubts what a file may set that is read by %s', async (command, path, text) => {
  const texts = { 'a.sh': `A=1\nK=1\n${command}`, [path]: text, 'other.sh': 'K=2' };
  expect(await valuesOf(texts, ['A', 'K'])).toEqual({ A: changed, K: '1' });
});

it('takes no fallback for a variable that a sourced file has set', async () => {
  const texts = { 'a.sh': '. ./b.sh\n: "${A:=1}"\nB=${A_TOO:-2}\nC=${C:-3}', 'b.sh': 'A=9\nA_TOO=9' };
  expect(await defaultsOf(texts, ['A', 'B', 'C'])).toEqual({ A: undefined, B: undefined, C: '3' });
});

it('reads the fallbacks of variables that the script has not set', async () => {
  const text = 'A="${A:-5}"\nB=$((A * 2))\n: "${C:=a b}"\nserve "${PORT:-80}"\nS=1\nD=${S:-2}';
  expect(await defaultsOf({ 'a.sh': text }, ['A', 'B', 'C', 'PORT', 'D'])).toEqual({
    A: '5',
    B: '10',
    C: 'a b',
    PORT: '80',
    D: undefined,
  });
});

it('shows only literals as plain text unless values are worked out', async () => {
  const text = 'n=$#; export A=5 # x\nB=(a b)\nC="$A"\nE=2\necho E=1';
  const expected = { A: '5', B: 'a, b', C: '`"$A"`', E: '2' };
  expect(await valuesOf({ 'a.sh': text }, Object.keys(expected), { computes: false })).toEqual(expected);
});
