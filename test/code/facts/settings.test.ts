import { describe, expect, it } from 'vitest';
import { findDefault } from '../../../src/code/facts/findOperand.js';
import { findTable } from '../../../src/code/facts/findTable.js';
import { findValue } from '../../../src/code/facts/findValue.js';
import { showValue } from '../../../src/code/facts/showValue.js';
import { codeFiles, valuesOf } from '../../support/facts.js';

const CHANGED = 'may change';
const UNKNOWN = 'no value';

/** The default of each variable that a file reads. */
async function variablesOf(path, text) {
  const files = codeFiles({ [path]: text });
  const file = await files.open(path);
  const results = {};
  for (const { name } of file.facts.environment) {
    const found = await findDefault(files, file, name);
    if (found.fault) results[name] = /is set at/.test(found.fault) ? CHANGED : UNKNOWN;
    else results[name] = found.value instanceof Error ? UNKNOWN : showValue(found.value).text;
  }
  return results;
}

async function tableOf(path, text, name, keys) {
  const files = codeFiles({ [path]: text });
  const columns = keys?.map((key) => ({ key }));
  const found = await findTable(files, await files.open(path), name, columns);
  return found.fault ?? [found.columns, ...found.rows.map((row) => row.map((cell) => cell.text))];
}

describe('Go', () => {
  const go = (code) => `package p\n${code.replaceAll("'", '`')}\n`;
  const CONFIG = go(`type Config struct {
    // Where to listen.
    Port int 'env:"PORT,notEmpty" envDefault:"3000"'
    Token string 'env:"TOKEN"'
    Main DB 'envPrefix:"MAIN_"'
    Copy *DB 'env:",init" envPrefix:"COPY_"'
    Log
    hidden int 'env:"HIDDEN" envDefault:"1"'
  }
  type DB struct { Wait time.Duration 'env:"WAIT" envDefault:"30s"' }
  type Log struct { Level string 'env:"LEVEL" envDefault:"info"' }`);

  it.each([
    [
      'nested and embedded structs',
      CONFIG,
      { PORT: '3000', TOKEN: UNKNOWN, MAIN_WAIT: '30s', COPY_WAIT: '30s', LEVEL: 'info' },
    ],
    [
      'the prefixes that a struct is parsed with',
      go(`const web = "WEB_"
      type C struct { N int 'env:"N" envDefault:"1"' }
      func a() { c := C{}; env.ParseWithOptions(&c, env.Options{Prefix: web}) }
      func b() { c, _ := env.ParseAsWithOptions[C](env.Options{Prefix: "API_"}) }`),
      { WEB_N: '1', API_N: '1' },
    ],
    [
      'no variable where the prefix is not certain',
      go(`type C struct { N int 'env:"N" envDefault:"1"' }
      func a(p string) { var c C; env.ParseWithOptions(&c, env.Options{Prefix: p}) }`),
      {},
    ],
    [
      'no default that is expanded, assigned to or malformed',
      go(`type C struct {
        A string 'env:"A,expand" envDefault:"$HOME/a"'
        B int 'env:"B" envDefault:"1"'
        D int 'env:"D" envDefault: "1"'
        Next *C
      }
      func f(c *C) { c.B *= 2 }`),
      { A: UNKNOWN, B: CHANGED, D: UNKNOWN },
    ],
    [
      'what a function of defaults sets, unless other code changes it',
      go(`const level = "warn"
      type C struct {
        Port string 'env:"PORT"'
        Level string 'env:"LEVEL"'
        Home string 'env:"HOME"'
        Name string 'env:"NAME"'
        Main DB 'envPrefix:"MAIN_"'
        Copy DB 'envPrefix:"COPY_"'
      }
      type DB struct { Size int 'env:"SIZE"' }
      func withDefaults() (*C, error) {
        c := &C{Port: "1", Main: DB{Size: 5}, Copy: DB{Size: 6}}
        c.Port = "6157"
        c.Level = level
        c.Home = "a"
        c.Copy = other()
        return c, nil
      }
      func load(c *C) { c.Home = home() }`),
      { PORT: '6157', LEVEL: 'warn', HOME: CHANGED, NAME: UNKNOWN, MAIN_SIZE: '5', COPY_SIZE: CHANGED },
    ],
    ...[
      ['func NewC() C { return C{N: 1} }', '1'],
      ['func sample() C { return C{N: 1} }', UNKNOWN],
      ['const n = 1\nfunc NewC(n int) C { return C{N: n} }', UNKNOWN],
      ['func NewC() C { return C{N: 1} }\nfunc NewLarge() C { return C{N: 2} }', UNKNOWN],
      ['func NewC() C { c := C{N: 1}; if large { c.N = 2 }; return c }', CHANGED],
    ].map(([code, N]) => [`${N} after ${code}`, go(`type C struct { N int 'env:"N"' }\n${code}`), { N }]),
    [
      'the flags of urfave/cli',
      go(`const size = 5
      var flags = []cli.Flag{
        altsrc.NewIntFlag(&cli.IntFlag{Name: "size", EnvVars: []string{"SIZE", "OLD_SIZE"}, Value: size}),
        &cli.StringFlag{Name: "host", Sources: cli.EnvVars("HOST"), Value: "db"},
        &cli.StringFlag{Name: "key", EnvVars: []string{"KEY"}},
      }`),
      { SIZE: '5', OLD_SIZE: '5', HOST: 'db', KEY: UNKNOWN },
    ],
    [
      'envconfig',
      go(`import "github.com/kelseyhightower/envconfig"
      type C struct {
        MaxHTTPBody int 'default:"5" split_words:"true"'
        LogLevel string 'default:"warn"'
        Skip int 'ignored:"true"'
        DB struct { Host string 'envconfig:"server" default:"db"' }
      }
      func f() { var c C; envconfig.MustProcess("shop", &c) }`),
      { SHOP_MAX_HTTP_BODY: '5', SHOP_LOGLEVEL: 'warn', SHOP_DB_SERVER: 'db' },
    ],
    [
      'the tags of go-envconfig and cleanenv',
      go(`type C struct {
        A int 'env:"A, default=1"'
        In struct { B int 'env:"B" env-default:"2"' } 'env-prefix:"IN_"'
      }`),
      { A: '1', IN_B: '2' },
    ],
    [
      'a map of options that a constructor returns',
      go(`func New() *All { return &All{options: map[string]*option{
        "BATCH_SIZE": {parsedIntValue: 100, rawValue: "100"},
        "WAIT": {parsedDuration: time.Hour, rawValue: "60"},
      }} }
      func Codes() map[string]code { return map[string]code{"NOT_FOUND": {value: 404}} }`),
      { BATCH_SIZE: '100', WAIT: '60' },
    ],
  ])('reads %s', async (_, code, expected) => {
    expect(await variablesOf('a.go', code)).toEqual(expected);
  });

  it('cites an option by its field or its variable', async () => {
    const expected = { Port: '3000', PORT: '3000', 'Config.Main.Wait': '30s', 'Config.Level': 'info' };
    expect(await valuesOf({ 'a.go': CONFIG }, Object.keys(expected))).toEqual(expected);
  });

  it('makes a table of a struct', async () => {
    expect(await tableOf('a.go', CONFIG, 'Config')).toEqual([
      ['Name', 'Variable', 'Default', 'Description'],
      ['Port', 'PORT', '3000', 'Where to listen.'],
      ['Token', 'TOKEN', '', ''],
      ['Main.Wait', 'MAIN_WAIT', '30s', ''],
      ['Copy.Wait', 'COPY_WAIT', '30s', ''],
      ['Level', 'LEVEL', 'info', ''],
    ]);
  });

  it('cites what a constructor returns, unless it may return something else', async () => {
    const code = go(`const size, name = 4, "outer"
    func New(name string) (*T, error) { if bad { return nil, err }
      return &T{Size: size * 2, Name: name}, nil }
    func Either() T { if big { return T{Wide: 1} }
      return T{Wide: 2} }`);
    expect(await valuesOf({ 'a.go': code }, ['New.Size', 'Name', 'Wide'])).toEqual({
      'New.Size': '8',
      Name: '`name`',
      Wide: expect.stringContaining('names nothing'),
    });
    expect((await tableOf('a.go', code, 'New'))[1]).toEqual(['Size', '8']);
  });
});

describe('pydantic', () => {
  const python = (code) => `from pydantic import AliasChoices, BaseModel, Field
from pydantic_settings import BaseSettings, SettingsConfigDict\n${code}\n`;
  const SETTINGS = python(`LIMIT = 5
class Database(BaseModel):
    host: str = "db"  # Its name.
    port: int = 5432
class Base(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="shop_")
    debug: bool = False
    """Logs more."""
class Settings(Base):
    model_config = {"env_nested_delimiter": "__"}
    tries: int = Field(default=LIMIT * 2, description="How often.")
    key: str = Field(..., alias="api_key")
    db: Database = Database()
    _private: int = 1
    kind: ClassVar[int] = 1`);

  it.each([
    [
      'prefixes, aliases, nested models and inherited fields',
      SETTINGS,
      { SHOP_DEBUG: 'False', SHOP_TRIES: '10', API_KEY: UNKNOWN, SHOP_DB__HOST: 'db', SHOP_DB__PORT: '5432' },
    ],
    [
      'other ways to give a default and a name',
      python(`class S(BaseSettings, case_sensitive=True):
    a: Annotated[int, Field(default=1)]
    b: int = Field(2, validation_alias=AliasChoices("Bee", "b"))
    c: list = Field(default_factory=list)`),
      { a: '1', Bee: '2', c: UNKNOWN },
    ],
    [
      'the fields of a plain base',
      python('class Plain:\n  a: int = 1\nclass S(Plain, BaseSettings):\n  b: int = 2'),
      { A: '1', B: '2' },
    ],
    [
      'version 1',
      'from pydantic import BaseSettings, Field\nclass S(BaseSettings):\n  a = 1\n  b: int = Field(2, env="BEE")\n  class Config:\n    env_prefix = "x_"',
      { X_A: '1', BEE: '2' },
    ],
    [
      'no default that other code may change',
      python(`class Inner(BaseModel):
    x: int = 1
    y: int = 2
class S(BaseSettings, env_nested_delimiter="_"):
    a: int = 1
    b: int = 2
    c: int = 3
    d: Annotated[int, AfterValidator(double)] = 4
    e: int = 5
    f: int = 6
    inner: Inner = Inner(x=9)
    @field_validator("a")
    def double(cls, v): return v * 2
    @field_validator("b")
    def check(cls, v):
        if v == 0: raise ValueError()
        return v
    @model_validator(mode="before")
    def fill(cls, data): return {"c": 9, **data}
s = S(e=9)
s.f = 9`),
      { A: CHANGED, B: '2', C: CHANGED, D: CHANGED, E: CHANGED, F: CHANGED, INNER_X: CHANGED, INNER_Y: '2' },
    ],
    [
      'no variable whose name is not certain',
      python(`class A(BaseSettings, env_prefix=prefix()):\n  a: int = 1
class B(BaseSettings, alias_generator=to_camel):\n  b: int = 1
class P(BaseSettings, env_prefix="p_"):\n  p: int = 1
class Q(P, BaseSettings):\n  q: int = 1
class C(Unknown, BaseSettings):\n  c: int = 1
class D(BaseModel):\n  d: int = 1`),
      {},
    ],
  ])('reads %s', async (_, code, expected) => {
    expect(await variablesOf('a.py', code)).toEqual(expected);
  });

  it('makes no table that would lack the fields of a base in another file', async () => {
    const code = python('from base import Base\nclass S(Base):\n  a: int = Field(1)');
    expect(await tableOf('a.py', code, 'S', ['variable'])).toContain('whose members are certain');
    expect(await variablesOf('a.py', code)).toEqual({});
  });

  it('names the option whose default keeps a table from being certain', async () => {
    const files = codeFiles({ 'a.py': python('class S(BaseSettings):\n  port: int = 1\ns.port = 2') });
    const { warning } = await findTable(files, await files.open('a.py'), 'S', [
      { key: 'variable' },
      { key: 'default' },
    ]);
    expect(warning).toContain('port is set at a.py:4 and a.py:5');
  });

  it('cites inherited and nested fields', async () => {
    const expected = { 'Settings.debug': 'False', 'Settings.db.port': '5432', SHOP_TRIES: '10' };
    expect(await valuesOf({ 'a.py': SETTINGS }, Object.keys(expected))).toEqual(expected);
  });

  it('shows the code of a field in a note, and its default in a marker', async () => {
    const files = codeFiles({ 'a.py': SETTINGS });
    const file = await files.open('a.py');
    expect((await findValue(files, file, 'tries', true)).text).toMatch(/^Field\(/);
    expect((await findValue({ ...files, prefersSettings: true }, file, 'tries', true)).text).toBe('10');
  });

  it('makes a table of options where the column of variables is asked for', async () => {
    expect(await tableOf('a.py', SETTINGS, 'Settings', ['name', 'variable', 'default', 'comment'])).toEqual([
      ['Name', 'Variable', 'Default', 'Description'],
      ['debug', 'SHOP_DEBUG', 'False', 'Logs more.'],
      ['tries', 'SHOP_TRIES', '10', 'How often.'],
      ['key', 'API_KEY', '', ''],
      ['db.host', 'SHOP_DB__HOST', 'db', 'Its name.'],
      ['db.port', 'SHOP_DB__PORT', '5432', ''],
    ]);
    expect((await tableOf('a.py', SETTINGS, 'Database'))[0]).toEqual(['Name', 'Value', 'Description']);
  });
});

it("follows a zod schema's helper only where its argument is the default", async () => {
  const code = `const flag = (value: string) => z.string().prefault(value).transform((s) => s === 'true');
  function count(least, value) { return z.coerce.number().min(least).default(value); }
  const doubled = (value) => z.number().default(value * 2);
  function raised(value) { value++; return z.number().default(value); }
  z.object({
    A: flag('false'), B: count(1, 5).describe('b'), C: flag('false').default('true'),
    D: doubled(1), E: raised(1), F: flag('true').optional(), G: count(...pair, 2), H: imported(1),
  }).parse(process.env);`;
  expect(await variablesOf('env.ts', code)).toEqual({ A: 'false', B: '5', C: 'true' });
});
