import { expect, it } from 'vitest';
import { looksLikeCredential } from '../../../src/code/facts/credentials.js';
import { quoteLine, touchedAmong } from '../../../src/code/facts/quoting.js';

// Tokens are put together here, so that no scanner takes this file for a leak.
it.each([
  'DB_PASSWORD = "blue"',
  'PGPASSWORD=blue',
  'const apiKey = "blue";',
  'client-secret: blue',
  'PIN = 4711',
  'MAX_TOKEN = "blue"',
  'connect(host, pwd="blue")',
  'URL = "pg://app:blue@db/shop"',
  'URL = "redis://:blue@cache"',
  'DB = "app:blue@tcp(db)/shop"',
  `A = "${'-'.repeat(5)}BEGIN RSA PRIVATE${'-'.repeat(5)}"`,
  `A = "${'sk'}_live_blue"`,
  `A = "${'ghp'}_blueblue"`,
  `A = "${'AKIA'}BLUEBLUEBLUEBLUE"`,
  'A = "Bearer blueblue"',
  'A = "3f9a1c7e5b2d48f6a0c3e1d79b4f2a68"',
  'A = "7c9e6679-7425-40de-944b-e07fc1f90ae7"',
  'A = "k2!v9(x#7m$q4w@z8r+1t%b6n"',
  'A = "q8Zr2LmX0vTb7KpW3nYd5Hs"',
])('takes %s for a credential', (code) => {
  expect(looksLikeCredential(code)).toBe(true);
});

it.each([
  'FREE_SHIPPING = 50',
  'MIN_PASSWORD_LENGTH = 8',
  'TOKEN_TTL = 60 * 60',
  'AUTHOR = "Shop team"',
  'keyboardLayout = "qwerty"',
  'URL = "https://example.com:8080/docs/getting-started/installation"',
  'MAIL = "mailto:help@example.com"',
  'parseHTML5DocumentFragmentById(MAX_UPLOAD_SIZE_IN_BYTES_V2)',
  'background: url(data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAAB/q8Zr2LmX0vTb7KpW3nYd5Hs)',
])('takes %s for none', (code) => {
  expect(looksLikeCredential(code)).toBe(false);
});

it.each([
  ['a.ts', 'export const HOST: string = "blue";', 'export const HOST: string = …'],
  ['a.ts', 'function ship(total: number): Promise<void> {', 'function ship(total: number): Promise<void> {'],
  ['a.ts', "login('app', `blue`);", 'login(…'],
  ['a.ts', 'check(/blue/, -5);', 'check(…'],
  ['a.tsx', '<b>blue</b>', '…'],
  ['a.py', 'def ship(total, free=50):', 'def ship(total, free=…'],
  ['a.rb', 'set :blue, %w[green]', 'set …'],
  ['a.go', 'host := `blue`', 'host := …'],
  ['a.c', '#define PORT 5432', '#define PORT …'],
  ['a.sh', 'export HOST=blue', 'export HOST=…'],
  ['a.sh', 'mysql -p blue', '…'],
  ['a.yml', '  host: blue', '  host: …'],
  ['a.yml', '- blue', '…'],
  ['Dockerfile', 'ENV HOST blue', 'ENV HOST …'],
  ['a.xml', '<host>blue</host>', '…'],
  ['a.scss', '$brand: blue;', '$brand: …'],
  ['a.scss', '@include theme(blue, 4px);', '@include theme(blue, …'],
  ['a.css', '.col-2 > a:hover {', '.col-2 > a:hover {'],
  ['a.css', '.a{color:blue}', '.a{…'],
])('quotes an untouched line of %s up to its first value: %s', (path, line, quoted) => {
  expect(quoteLine(line, path, false)).toBe(quoted);
});

it('quotes a touched line whole, unless it may hold a credential', () => {
  expect(quoteLine('FREE = 50', 'a.py', true)).toBe('FREE = 50');
  expect(quoteLine('SECRET = "blue"', 'a.py', true)).toBe('SECRET = …');
});

it('counts a line as touched if it is new, and not if it moved or was indented', () => {
  const lines = ['  b = 2', 'a = 1', 'c = 3', 'c = 3', 'd = 4'];
  expect(lines.filter(touchedAmong(lines, ['a = 1', 'b = 2', 'c = 3']))).toEqual(['c = 3', 'c = 3', 'd = 4']);
});
