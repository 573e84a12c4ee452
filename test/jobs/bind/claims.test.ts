import { describe, expect, it } from 'vitest';
import { scanPage } from '../../../src/engine/markers/scanPage.js';
import { compareValues } from '../../../src/jobs/bind/compareValues.js';
import { findClaims } from '../../../src/jobs/bind/findClaims.js';

/** `?` marks a claim that counts only if the code agrees. */
const claims = (page) =>
  findClaims(scanPage(page, 'page.md'))
    .filter(({ names, rivals }) => names.length > 0 && !rivals.includes('OTHER_SIZE'))
    .map(({ names, said, isFirm }) => `${names}=${said}${isFirm ? '' : '?'}`);

describe('what a page says of a name', () => {
  it.each([
    ['## `MAX_SIZE` {: #size }\n\nHow large.\n\nDefault: `10`', 'MAX_SIZE=10'],
    ['## `MAX_SIZE` (default 10)', 'MAX_SIZE=10'],
    ['## `MAX_SIZE`\n\n_Default:_ `10`', 'MAX_SIZE=10'],
    ['## `MODE`\n\nEither `slow` or `fast`, default `slow`.', 'MODE=slow'],
    ['## `LANG`\n\nDefaults to English.', 'LANG=English?'],
    ['## `MAX_SIZE`\n\nDefault: 5 \\* 1024', 'MAX_SIZE=5?'],
    ['| Name | Default |\n|-|-|\n| TINT | #A0B0C0 |', 'TINT=#A0B0C0'],
    ['### MAX\\_SIZE\n\n**Default:** 10,000', 'MAX_SIZE=10,000'],
    ['#### [`MAX_SIZE=<num>`](#a)\n\nHow large. Defaults\nto 5 MB.', 'MAX_SIZE=5 MB'],
    ['<dt><code>MAX_SIZE</code></dt>\n<dd>\n<p><em>Default is 10 items.</em></p>', 'MAX_SIZE=10'],
    ['`MAX_SIZE`\n\n: How large. The default is "big one".', 'MAX_SIZE=big one'],
    ['- `MAX_SIZE`: how large (default 10)', 'MAX_SIZE=10'],
    ['- **MAX_SIZE**\n  - Type: number\n  - Default: 10', 'MAX_SIZE=10'],
    ['| Name | Default |\n|-|-|\n| MAX_SIZE<sup>1</sup> | 10 |', 'MAX_SIZE=10'],
    ['Name | Use\n-|-\n`MAX_SIZE` | How large (defaults to `10`)', 'MAX_SIZE=10'],
    ['| Key | Variable | Default |\n|-|-|-|\n| `size` | `MAX_SIZE` | big |', 'size,MAX_SIZE=big'],
    ['| Name | Default |\n|-|-|\n| `app.size` /<br>`MAX_SIZE` | 10 |', 'app.size,MAX_SIZE=10'],
    ['| Name | Default |\n|-|-|\n| app.size<br>MAX_SIZE | 10 |', 'app.size,MAX_SIZE=10'],
    ['| Name | Default |\n|-|-|\n| flag: `--max-size`<br/>file: [`size`](#a) | 10 |', 'max-size,size=10'],
    ['- `-s`, `--max-size N`: how large (default: 10)', 'max-size=10'],
    ['### `--max-size` (`MAX_SIZE`)\n\nDefault: 10', 'max-size,MAX_SIZE=10'],
    ['* __SIZE__: How large. Defaults to `10`.', 'SIZE=10'],
    ['## The size\n\n> default `10`\n\n```\nMAX_SIZE=20\n```', 'MAX_SIZE=10'],
    ['Uploads are small, since `MAX_SIZE` is 10.', 'MAX_SIZE=10'],
    ['## `OTHER`\n\n`MAX_SIZE` defaults to 10.', 'MAX_SIZE=10'],
    ['## `MAX_SIZE`\n\nDefault: `10` (Linux) or `20`', 'MAX_SIZE=10?'],
    ['## `MAX_SIZE`\n\nOn Windows the default is 10.', 'MAX_SIZE=10?'],
  ])('is found in %j', (page, claim) => expect(claims(page)).toEqual([claim]));

  it.each([
    '## `MAX_SIZE`\n\nWe tried 10 of them.',
    '## `MAX_SIZE`\n\n## Other things\n\nDefault: 10',
    '## `MAX_SIZE`\n\nThe default priority is 10.',
    '## `MAX_SIZE`\n\nDefaults to the size of the disk.',
    '## `MAX_SIZE`\n\nIf `OTHER_SIZE` is set, it defaults to 10.',
    '## `MAX_SIZE`\n\n```\nDefault: 10\n```\n\n<!-- Default: 10 -->',
    '- `MAX_SIZE`: how large\n\nDefault: 10',
    '| Name | Example |\n|-|-|\n| `MAX_SIZE` | 10 |',
    '| Name | Default |\n|-|-|\n| `NEW_SIZE` replaces `MAX_SIZE` | 10 |',
    '## The size\n\nDefault: 10\n\n```\nMIN_SIZE=1\nMAX_SIZE=20\n```',
    '## The size\n\nThe disk defaults to 10.\n\n```\nMAX_SIZE=20\n```',
    '## The size\n\nDefault: 10\n\n## Other things\n\n```\nMAX_SIZE=20\n```',
    'If `MAX_SIZE` is 0, there is no limit.',
  ])('is not guessed from %j', (page) => expect(claims(page)).toEqual([]));
});

it.each([
  ['A', 'True', 'true', 'same', undefined],
  ['A', 'false', '0', 'same', undefined],
  ['A', '"a"', 'a', 'same', undefined],
  ['A', '10,000', '10000', 'same', undefined],
  ['A', '["a","b"]', 'a, b', 'same', undefined],
  ['A', '1h30m', '90 minutes', 'same', ' in minutes'],
  ['A', '5 MB', '5242880', 'same', ' / 1048576'],
  ['A', '2 hours', '120', 'same', undefined],
  ['A_MINUTES', '2 hours', '120', 'same', ' / 60'],
  ['A_SECONDS', '2 hours', '120', 'different', undefined],
  ['A', '15M', '15728640', 'same', ' / 1048576'],
  ['A', '5%', '0.05', 'same', ' * 100'],
  ['A', '5', '50', 'different', undefined],
  ['A', 'true', 'False', 'different', undefined],
  ['A', '/data', '', 'unclear', undefined],
  ['A', '<data>/logs', '/var/logs', 'unclear', undefined],
])('compares %s: %s with %s', (name, said, held, verdict, arithmetic) =>
  expect(compareValues(name, said, held)).toEqual({ verdict, arithmetic }),
);
