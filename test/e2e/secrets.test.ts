import { expect, it } from 'vitest';
import { folder, kss, lines } from '../support/project.js';
import { hosted } from '../support/workflow.js';

// One project holds a secret in every position from which a message could take it. Each has the word "hush",
// or the digits of OFFSET, and no page shows any.
const SECRET = /hush|471147114/i;
const TOKEN = `${'sk'}_live_hush`;

/** The file before and after the change. `[a|b]` is `a` before it and `b` afterwards. */
const SOURCES = {
  '.docignore': 'private.py\n',
  'private.py': lines('DB_PASSWORD = "[hush1|hush2]"', 'OFFSET = 4711471140', 'PART = "[hush3|hush4]"'),
  'dev.py': 'HOST = "hush-dev"\n',
  'prod.py': 'HOST = "hush-prod"\n',
  'db.py': lines(
    'from private import DB_PASSWORD, OFFSET, PART',
    'from [dev|prod] import HOST',
    '##@@ # Database',
    '##@@ At {@value DSN}, {@value ADDRESS} or {@value MIRROR}, on port {@value PORT}.',
    'DSN = "pg://app:" + DB_PASSWORD',
    'ADDRESS = "pg://app:" + PART + "@db"',
    'MIRROR = "https://" + HOST',
    'SHIFT = [1|2]',
    'PORT = OFFSET + SHIFT',
  ),
  'hints.js': lines(
    '//@@ # Touched credential',
    '//@@ Signs requests.',
    'const API_SECRET_KEY = "[hush5|hush6]";',
    '',
    '//@@ # Touched shape',
    '//@@ Takes payments.',
    `const PAYMENTS = "${TOKEN}[1|2]";`,
    '',
    '//@@ # Untouched line',
    '//@@ Tries 30 times.',
    'const client = connect("hush7", {',
    '  tries: [30|40],',
    '});',
    '',
    '//@@ # Harmless',
    '//@@ Ships free.',
    'const FREE_FROM = [50|60];',
  ),
  'lines.py': lines(
    '##@@ # Lines that look harmless alone',
    '##@@ Inside a string.',
    'CERTIFICATE = """-----BEGIN PRIVATE KEY-----',
    '[hushA|hushB]=',
    '"""',
    '##@@ Under a name.',
    'DB_PASSWORD = (',
    '    "[hush13|hush14]"',
    ')',
    'SECRETS = {',
    '    ##@@ Under a name above the note.',
    '    "mail": "[hush15|hush16]",',
    '}',
    '##@@ In a call.',
    'MAIL = getenv(',
    '    "MAIL_PASSWORD",',
    '    "[hush17|hush18]",',
    ')',
    '##@@ In a function.',
    'def api_key():',
    '    return "[hush19|hush20]"',
    '##@@ Beside a comment.',
    'RETRIES = [3|4]  # hush21',
    '##@@ In a harmless string.',
    'QUERY = """',
    'WHERE age > [18|21]',
    '"""',
  ),
  'lines.rb': lines(
    '##@@ # Here document',
    'SIGNING_SECRET = <<~TEXT',
    '  [hushC|hushD]',
    '  [hushE|hushF]',
    'TEXT',
  ),
  'lines.sh': lines('##@@ # Shell list', 'API_KEYS=(', '  [hushG|hushH]', ')'),
  'lines.toml': lines('##@@ # String without a grammar', 'password = """', '[hushI|hushJ]=', '"""'),
  'lines.yml': lines('##@@ # Block without a grammar', 'passwords:', '  mail: |', '    [hushK|hushL]='),
  'deploy.yml': lines('##@@ # Bare value', '##@@ Deploys.', 'login: hush8', '  [2|3]'),
  'faults.js': lines(
    '//@@ # Faults',
    `//@@ {@default MAIL} {@value SPREAD.size * 2} {@value ${TOKEN.slice(0, -4)}} {@value plan} {@value DAYS * 2} [|More.]`,
    'const MAIL = decrypt("hush9");',
    'const SPREAD = { size: 1, ...load("hush10") };',
    `const TENANTS = { ${TOKEN}: { plan: 1 }, other: { plan: 2 } };`,
    'const DAYS = days();',
  ),
  'base.scss': `${kss('Map', '', 'From {@value $tiles}.', 'Styleguide map')}$tiles: "[hush11|hush12]";\n`,
  'theme.scss': kss('Map', '', 'Our own.', 'StyleguideReplace map'),
  'pin.css': kss('Pin', '', 'Example:', '  <i class="pin"></i>', 'Styleguide pin'),
  'site.css': `.pin { background: url(https://maps.example.com/?key=${TOKEN}[1|2]) }\n`,
  'docstrata.config.json': '{ "site": { "css": ["site.css"] } }',
};

const version = (side) =>
  Object.fromEntries(
    Object.entries(SOURCES).map(([path, text]) => [
      path,
      text.replace(/\[([^[|]*)\|([^\]]*)\]/g, `$${side}`),
    ]),
  );

it('shows no secret in any kind of message', async () => {
  const { dev, github, bare, pullRequest, run } = await hosted(version(1));
  const event = pullRequest(version(2));
  const commented = await run(event, { mode: 'comment' });
  const checked = await run(event, { mode: 'check' });
  const committed = await run(event, { mode: 'commit' });
  const cli = (...args) => dev.run(...args).output;
  const diff = (format) => cli('diff', 'main', event.payload.pull_request.head.sha, '--format', format);
  const [text, markdown, json] = ['text', 'markdown', 'json'].map(diff);
  dev.write(version(2)).git('add', '-A');
  const [hook, build] = [cli('hook'), cli('build')];
  const computing = folder({
    'docstrata.config.json': { computeValues: true },
    'a.js': lines('//@@ {@value LIMIT}', 'const BASE = load("hush");', 'const LIMIT = BASE * 2;'),
  });

  // The last column shows that the message was given, so that its silence about secrets counts.
  const messages = [
    ['the advice of build', build, /\{@value DSN\} in db\.py is shown as written/],
    ['advice on a value', computing.run('build').output, /shown as code, since BASE/],
    ['a warning about a default', build, /\{@default MAIL\} finds no environment read/],
    ['a warning about a spread', build, /the spread at faults\.js:4 may replace it/],
    ['a warning about arithmetic', build, /\{@value DAYS \* 2\} is shown as written, since DAYS/],
    ['a warning that names keys', build, /Write TENANTS\.…/],
    ['did you mean', build, /names nothing in faults\.js\. Did you mean …/],
    ['the hook', hook, /\{@default MAIL\} finds no/],
    ['explain', cli('explain', 'database'), /uses DB_PASSWORD {2}private\.py:1/],
    ['a changed credential', text, /result of DSN .* because DB_PASSWORD at private\.py:1 changed/],
    ['a changed part of one', text, /result of ADDRESS .* because PART at private\.py:3 changed/],
    ['a value on an untouched line', text, /result of MIRROR .* because HOST at prod\.py:1 changed/],
    ['a result, beside a harmless cause', json, /"name": "SHIFT",[^}]*"before": "1",\s*"after": "2"/],
    ['a value behind a Replace', text, /shadowed Map/],
    ['a style', text, /\.pin .*key=…/],
    ['a hint at a credential', json, /"code": "const API_SECRET_KEY = …"/],
    ['a hint at a token', json, /"code": "const PAYMENTS = …"/],
    ['a hint at an untouched line', json, /"code": "const client = …"/],
    ['a hint at a bare value', json, /"code": "login: …"/],
    ['a hint at a harmless change', json, /"code": "const FREE_FROM = 60;"/],
    ['a line inside a string', json, /"Inside a string.",[^\]]*"text": "…"/],
    ['a line under a name', json, /"Under a name.",[^\]]*"text": "…"/],
    ['a name above the note', json, /above the note.",[^\]]*"text": "…"/],
    ['a line in a call', json, /"In a call.",[^\]]*"text": "…"/],
    ['a line in a function', json, /"text": "return …"/],
    ['a line with a comment', json, /"text": "RETRIES = 4"/],
    ['a line in a harmless string', json, /"text": "WHERE age > 21"/],
    ['a here document', json, /"words": "Here document",[^\]]*"text": "…"/],
    ['a list in the shell', json, /"words": "Shell list",[^\]]*"text": "…"/],
    ['a string without a grammar', json, /"words": "String without a grammar",[^\]]*"text": "…"/],
    ['a block without a grammar', json, /"words": "Block without a grammar",[^\]]*"text": "…"/],
    ['diff as Markdown', markdown, /\+ tries: 40,/],
    ["the Action's comment", github.comments[0].body, /\+ tries: 40,/],
    ['its job summary', commented.summary, /\+ tries: 40,/],
    ['its log', commented.log + checked.log + committed.log, /finds no environment read/],
    ['its outputs', JSON.stringify([commented.outputs, checked.outputs]), /"changed":"true"/],
    ['its commit', bare.git('show', 'feature'), /docs\/features\.md/],
  ];
  for (const [kind, message, sign] of messages) {
    expect.soft(message, kind).toMatch(sign);
    expect.soft(message, kind).not.toMatch(SECRET);
  }
});
