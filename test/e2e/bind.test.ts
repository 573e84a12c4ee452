import { describe, expect, it } from 'vitest';
import { repo } from '../support/project.js';

const SETTINGS = `import os
PORT = int(os.getenv("PORT", "8125"))
PAGE_SIZE = 50
UPLOAD_BYTES = 5 * 1024 * 1024
DEBUG = False
SITE_NAME = os.getenv("SITE_NAME", "My shop")
API_TOKEN = os.getenv("API_TOKEN", "hunter2")
`;

function bound(page, files = {}, ...flags) {
  const project = repo({ 'app/settings.py': SETTINGS, 'guide/settings.md': page, ...files });
  const bind = () => project.run('bind', 'guide/settings.md', 'app/settings.py', ...flags);
  return { project, bind, ...bind(), page: project.read('guide/settings.md') };
}

const marker = (tag, name) => `<!-- {@${tag} ../app/settings.py#${name}} -->`;
const PAGE = '# Settings\n\n## `PORT`\n\nDefault: `8125`\n\n## `PAGE_SIZE`\n\nDefaults to 5.\n';

describe('docstrata bind', () => {
  it('ties what is right, lists what is stale, and needs no settings', () => {
    const { status, stdout, page } = bound(PAGE);
    expect(page).toBe(PAGE.replace('`8125`', `$&${marker('default', 'PORT')}`));
    expect(stdout).toContain('Tied 1 value to the code: PORT.');
    expect(stdout).toContain('guide/settings.md:9: PAGE_SIZE says 5, but app/settings.py:3 has 50');
    expect(status).toBe(0);
  });

  it('leaves a page that passes, that a second run keeps, and that follows the code', () => {
    const { project, bind, page } = bound(PAGE);
    expect(bind().stdout).toContain('1 value had a marker already.');
    expect([project.run('check').status, project.run('build').status]).toEqual([0, 0]);
    expect(project.read('guide/settings.md')).toBe(page);
    project.write({ 'app/settings.py': SETTINGS.replace('8125', '9000') });
    expect(project.run('check').status).toBe(1);
    project.run('build');
    expect(project.read('guide/settings.md')).toBe(page.replace('8125', '9000'));
  });

  it('changes nothing in a dry run', () => {
    const { stdout, page } = bound(PAGE, {}, '--dry-run');
    expect(stdout).toContain('Would tie 1 value');
    expect(page).toBe(PAGE);
  });

  it('keeps line ends and a byte-order mark', () => {
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    expect(bound(saved(PAGE)).page).toBe(saved(PAGE.replace('`8125`', `$&${marker('default', 'PORT')}`)));
  });

  it('keeps an aligned table aligned', () => {
    const { page } = bound(
      '| Name        | Default | Use  |\n| ----------- | ------- | ---- |\n| `PORT`      | 8125    | Port |\n| `SITE_NAME` | `Other` | Name |\n',
    );
    expect(page).toContain(`8125${marker('default', 'PORT')} |`);
    expect(
      new Set(
        page
          .trim()
          .split('\n')
          .map((line) => line.length),
      ).size,
    ).toBe(1);
  });

  it('ties a size with arithmetic, and does not call another spelling stale', () => {
    const { stdout, page } = bound('- `UPLOAD_BYTES`: default 5 MB\n- `DEBUG`: defaults to `off`\n');
    expect(page).toContain(`5${marker('value', 'UPLOAD_BYTES / 1048576')} MB`);
    expect(page).toContain('`off`\n');
    expect(stdout).not.toContain('stale:');
  });

  it('ties props to their defaults in MDX, but not in its first paragraph, nor to any local variable', () => {
    const page = '# Box\n\n`GAP` is 2.\n\n- `margin`: default 12\n- `limit`: default 4\n';
    const project = repo({
      'box.mdx': page,
      'box.js':
        'const GAP = 2;\nexport function Box(props) {\n  const { margin = 12 } = props;\n  const limit = 4;\n}\n',
    });
    project.run('bind', 'box.mdx', 'box.js');
    expect(project.read('box.mdx')).toBe(page.replace('default 12', '$&{/* {@default ./box.js#margin} */}'));
  });

  it("keeps the page's own case for true and false, also below a definition of MkDocs", () => {
    const { project, page } = bound('## `DEBUG`\n\n: Logs more.\n\n    Defaults to false.\n');
    expect(page).toContain(`false${marker('value', 'DEBUG')}.`);
    project.write({ 'app/settings.py': 'DEBUG = True\n' });
    project.run('build');
    expect(project.read('guide/settings.md')).toBe(page.replace('false', 'true'));
  });

  it('neither prints nor ties a credential', () => {
    const { stdout } = bound('- `API_TOKEN`: defaults to `change-me`\n');
    expect(stdout).toContain('API_TOKEN says …, but app/settings.py:7 has another value');
    expect(stdout).not.toContain('hunter2');
    expect(bound('- `API_TOKEN`: defaults to `hunter2`\n').page).not.toContain('<!--');
    const unset = { 'app/settings.py': 'API_TOKEN = None\n' };
    expect(bound('- `API_TOKEN`: defaults to `None`\n', unset).page).not.toContain('<!--');
  });

  it("ties Go's flags, viper's keys and the fields of a function of defaults", () => {
    const rows = [
      '`--max-size` | 5',
      '`--wait` | 30s',
      '`db.port` | 80',
      '`queue_length` | 7',
      '`--jobs` | 4',
      '`read_limit` | 1',
    ];
    const project = repo({
      'a.md': `Name | Default\n-|-\n${rows.join('\n')}\n`,
      'a.go': `package main
        import ("flag"; "time")
        var size = flag.Int("max-size", 5, "how large")
        func init() {
          cmd.Flags().DurationVarP(&delay, "wait", "w", 30*time.Second, "how long")
          flag.IntVar(&count, "jobs", 0, "how many")
          viper.SetDefault("db.port", 80)
        }
        func DefaultConfig() *Config { return &Config{QueueLength: 7} }
        func probe() *Client { return &Client{ReadLimit: 9} }
      `,
    });
    expect(project.run('bind', 'a.md', 'a.go').stdout).not.toContain(' says ');
    expect(project.read('a.md').match(/(?<=#)[\w.-]+/g)).toEqual([
      'max-size',
      'wait',
      'db.port',
      'QueueLength',
    ]);
    expect(project.run('check').status).toBe(0);
  });

  it('tells a credential from a setting that is about one', () => {
    const code = {
      'app/settings.py': 'TOKEN_TIME = 48\nAUTH_METHOD = "tls"\nAPP_DBPASS = "app"\nONE_TIME_PIN = 1234\n',
    };
    const rows = ['`TOKEN_TIME` | 48', '`AUTH_METHOD` | tls', '`APP_DBPASS` | app', '`ONE_TIME_PIN` | 1234'];
    const { page } = bound(`Name | Default\n-|-\n${rows.join('\n')}\n`, code);
    expect(page.match(/(?<=#)\w+/g)).toEqual(['TOKEN_TIME', 'AUTH_METHOD']);
  });

  it('ties an address in angle brackets, which stays a link while it is an address', () => {
    const { project } = bound('- `API_URL`: defaults to "<http://a:1>".\n', {
      'app/settings.py': 'API_URL = "http://a:1"\n',
    });
    for (const [value, shown] of [
      ['https://b/c', '"<https://b/c><!--'],
      ['none', '"`none`<!--'],
    ]) {
      project.write({ 'app/settings.py': `API_URL = "${value}"\n` });
      project.run('build');
      expect(project.read('guide/settings.md')).toContain(shown);
    }
  });

  it('refuses files that it cannot use, and says why', () => {
    const project = repo({
      'a.md': PAGE,
      'a.py': SETTINGS,
      '.env.py': SETTINGS,
      'c.md': PAGE,
      '.docignore': 'c.md',
    });
    for (const [args, cause] of [
      [['a.py', 'a.md'], 'a.py is no Markdown'],
      [['b.md', 'a.py'], 'b.md does not exist'],
      [['a.md', 'b.py'], 'b.py does not exist'],
      [['c.md', 'a.py'], 'c.md is left out by .docignore'],
      [['a.md', '.env.py'], '.env.py'],
    ])
      expect(project.run('bind', ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
  });
});
