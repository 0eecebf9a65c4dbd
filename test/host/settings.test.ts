import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { commonConfig } from '../../src/host/settings/common.ts';
import { gatherSettings, SETTING_NAMES } from '../../src/host/settings/gather.ts';
import { overlookedSetting } from '../../src/host/settings/overlooked.ts';
import { platformConfig } from '../../src/host/settings/platforms.ts';
import { scratchFolder } from '../harness/bot-process.ts';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function fromFile(content, environment = {}) {
  const path = join(folder, '.env');
  writeFileSync(path, content);
  return gatherSettings(environment, path);
}

test('.env.example explains every setting, and as it stands selects the terminal', () => {
  const example = readFileSync('.env.example', 'utf8');
  expect([...example.matchAll(/^#.*\n([A-Z_]+)=/gm)].map(([, name]) => name).sort()).toEqual(
    [...SETTING_NAMES].sort(),
  );
  expect(platformConfig(fromFile(example))).toMatchObject({ discord: undefined, slack: undefined });
});

test.each([
  ['a byte-order mark', '\ufeffDISCORD_TOKEN=a.b.c\r\n'],
  ['UTF-16', Buffer.from('\ufeffDISCORD_TOKEN=a.b.c\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('DISCORD_TOKEN=a.b.c\n', 'utf16le').swap16()],
  ['curly quotes and odd spaces', 'export DISCORD_TOKEN\u00a0= “a.b.c\u200b” # mine'],
  ['an empty line for the same setting', 'DISCORD_TOKEN=a.b.c\nDISCORD_TOKEN=\nOTHER_APP=1'],
])('reads a .env with %s', (_form, content) => {
  expect(fromFile(content)).toEqual({ DISCORD_TOKEN: 'a.b.c' });
});

test.each([
  ['\nDISCORD_TOKEN a.b.c', /Line 2 .* Write it as DISCORD_TOKEN=value/],
  ['DISCORD_TOKN=a.b.c', /Rename it DISCORD_TOKEN/],
  ['discord_token=a.b.c', /Rename it DISCORD_TOKEN/],
  ['DISCORD_BOT_TOKEN=a.b.c', /Rename it DISCORD_TOKEN/],
  ['PORT=1\nPORT=2', /sets PORT again/],
])('refuses the .env %j', (content, fix) => {
  expect(() => fromFile(content)).toThrow(fix);
});

test('the environment wins over the file', () => {
  expect(fromFile('PORT=1\nHOST=a', { PORT: '2' })).toEqual({ PORT: '2', HOST: 'a' });
});

test.each([
  [{ SLACK_APP_TOKEN: 'xapp-1' }, /without SLACK_BOT_TOKEN/],
  [{ SLACK_SIGNING_SECRET: 'abc' }, /without SLACK_BOT_TOKEN/],
  [{ SLACK_BOT_TOKEN: 'xapp-1', SLACK_APP_TOKEN: 'xoxb-1' }, /starts with xoxb-.*starts with xapp-/],
  [{ DISCORD_TOKEN: '<your token>' }, /DISCORD_TOKEN holds characters/],
  [{ DISCORD_API_URL: 'localhost:9000' }, /DISCORD_API_URL must be a URL/],
  [{ PORT: '70000' }, /PORT must be a whole number/],
  [{ PORT: '80a' }, /PORT must be a whole number/],
  [{ DATABASE_URL: 'mysql://host/db' }, /DATABASE_URL must be a SQLite file/],
  [{ DATABASE_URL: '~/bot.sqlite' }, /path with no ~/],
  [{ DATABASE_URL: 'postgres://me:pa#ss@host/db' }, /percent-encoded/],
  [{ DISCORD_TOKEN: 'a.b', DISCORD_SHARDS: '0' }, /Add DISCORD_SHARD_COUNT/],
  [{ DISCORD_TOKEN: 'a.b', DISCORD_SHARDS: '1-2', DISCORD_SHARD_COUNT: '2' }, /from 0 to 1/],
  [{ SLACK_CLIENT_ID: '1.2', SLACK_SIGNING_SECRET: 'abc' }, /SLACK_CLIENT_SECRET and TOKEN_ENCRYPTION_KEY/],
  [{ SLACK_CLIENT_ID: '1.2', SLACK_BOT_TOKEN: 'xoxb-1' }, /set up two ways/],
  [{ TOKEN_ENCRYPTION_KEY: 'password' }, /at least 32/],
  ...[
    'jdbc:postgresql://h/db',
    'bot:hunter2@host/db',
    `psql 'postgres://h/db'`,
    '"postgres://h/db',
    'host=h password=hunter2',
    'data$USER/bot.db',
    'Server=h;Uid=bot;Pwd=hunter2',
    'postgres//bot:hun/ter2@h/x',
    '127.0.0.1:5432/yearshare',
    'bot.db # my database',
    '<your database url>',
  ].map((DATABASE_URL) => [{ DATABASE_URL }, /^DATABASE_URL must be(?!.*hunter2)/]),
  [{ DISCORD_TOKEN: 'a.b', HTTPS_PROXY: 'socks5://127.0.0.1:1' }, /HTTPS_PROXY must be an HTTP proxy/],
  [{ DISCORD_TOKEN: 'a.b', HTTPS_PROXY: 'http://u:100%x@127.0.0.1:1' }, /percent-encoded/],
  [{ SUPPORT_CONTACT: 'a'.repeat(151) }, /SUPPORT_CONTACT must be one line/],
  [{ BACKUP_FOLDER: '~/backups' }, /BACKUP_FOLDER must be a folder/],
  [{ PICTURES: 'few' }, /PICTURES must be on or off/],
  [{ LOG_LEVEL: 'loud' }, /LOG_LEVEL must be/],
])('refuses %j', (settings, fix) => {
  expect(() => [commonConfig(settings), platformConfig(settings)]).toThrow(fix);
});

test('a proxy’s settings may be in lower case, beside other programs’, and lack the scheme', () => {
  const settings = fromFile('DISCORD_TOKEN=a.b\nHTTP_PROXY=other:1\nhttps_proxy=proxy:3128', {
    no_proxy: 'a.test',
  });
  expect(platformConfig(settings).proxy).toEqual({ url: 'http://proxy:3128', exceptions: 'a.test' });
  expect(platformConfig({ ...settings, NO_PROXY: '*' }).proxy).toBeUndefined();
  expect(platformConfig({ HTTPS_PROXY: 'socks5://only-the-terminal-runs' }).proxy).toBeUndefined();
});

test('an empty variable does not hide the file’s value', () => {
  expect(fromFile('PORT=1\nHOST=a', { PORT: '', HOST: ' "" ' })).toEqual({ PORT: '1', HOST: 'a' });
});

test.each(['"%"', "'%'", '“%”', ' "%"\r'])('every setting loses the quotes of %j', (form) => {
  const quoted = Object.fromEntries(SETTING_NAMES.map((name) => [name, form.replace('%', 'a b')]));
  expect(new Set(Object.values(fromFile('', quoted)))).toEqual(new Set(['a b']));
});

const UNEXPANDED = [
  '$HOME/bot.db',
  `\${DATA}/bot.db`,
  `\${{Postgres.URL}}`,
  '$(pwd)/bot.db',
  '%APPDATA%\\bot.db',
  'postgres://bot:$PASSWORD@h/db',
];

test.each(UNEXPANDED)('refuses the unexpanded %s, from the file or the environment', (value) => {
  expect(() => fromFile(`DATABASE_URL=${value}`)).toThrow(/DATABASE_URL holds a variable/);
  expect(() => fromFile('', { DISCORD_TOKEN: value })).toThrow(/DISCORD_TOKEN holds a variable/);
});

test.each([
  'postgres://bot:pa$word%aa%bb@h/db',
  'C:\\Users\\a@b\\bot.db',
  '/srv/ada’s bot/bot.db',
  ':memory:',
])('takes %s as it is', (value) => {
  const { url, path } = commonConfig(fromFile('', { DATABASE_URL: value })).database;
  expect(url ?? path).toBe(value);
});

const DISCORD_LIKE = `${'a'.repeat(24)}.bbbbbb.${'c'.repeat(27)}`;

test.each([
  ['TOKEN=abc', {}, /^TOKEN is not a setting. Rename it DISCORD_TOKEN, or/],
  ['BOT_TOKEN=xoxb-1', {}, /^BOT_TOKEN .* SLACK_BOT_TOKEN\.$/],
  ['SLACK_BOT_TOKEN=xoxb-1\nAPP_TOKEN=xapp-1', {}, /SLACK_APP_TOKEN\.$/],
  ['', { TOKEN: DISCORD_LIKE }, /Rename it DISCORD_TOKEN\.$/],
  ['', { DISCORD_BOT_TOKEN: 'abc' }, /Rename it DISCORD_TOKEN\.$/],
  [`DISCORD_TOKEN=\n${DISCORD_LIKE}`, {}, /^Line 2 of .env is a token with no name.*DISCORD_TOKEN=/],
  ['xoxb-1-2', {}, /SLACK_BOT_TOKEN=/],
  ['', { TOKEN: 'another-program' }, /^$/],
  [`DISCORD_TOKEN=a.b.c\nTOKEN=${DISCORD_LIKE}`, {}, /^$/],
])('with the .env %j and the environment %j, the advice is %s', (content, environment, fix) => {
  expect(overlookedSetting(fromFile(content, environment), environment, join(folder, '.env')) ?? '').toMatch(
    fix,
  );
});
