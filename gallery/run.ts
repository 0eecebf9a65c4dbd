import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { tour } from './tour.ts';

const [PHONE, DESKTOP] = [390, 720];
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const { values, positionals: wanted } = parseArgs({
  options: { language: { type: 'string', default: 'en' }, sheets: { type: 'boolean' } },
  allowPositionals: true,
});

const tours = {
  discord: await tour('discord', values.language),
  slack: await tour('slack-socket', values.language),
};
const column = (platform, width, names, isLight = platform === 'slack') => ({
  caption: `${platform === 'discord' ? 'Discord' : 'Slack'}, ${width} px: ${names.join(', ')}`,
  platform,
  width,
  isLight,
  screens: names.flatMap((name) => tours[platform].filter((screen) => screen.name === name)),
});

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? `${execFileSync('which', ['chromium'])}`.trim(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
});
const page = await browser.newPage({ viewport: { width: 2400, height: 800 } });
await page.route(/^https?:/, (request) => request.abort());
const { outputFiles } = await build({
  entryPoints: [here('page.js')],
  bundle: true,
  write: false,
  logLevel: 'error',
});
await page.setContent('<!doctype html>');
await page.addScriptTag({ content: outputFiles[0].text });
for (const path of ['node_modules/slack-blocks-to-jsx/dist/style.css', 'page.css'])
  await page.addStyleTag({ path: here(path) });
const avatar = `data:image/png;base64,${readFileSync(here('../docs/images/avatar.png'), 'base64')}`;

async function draw(file: string, columns) {
  if (columns.every(({ screens }) => screens.length === 0)) return;
  await page.evaluate(
    (args) => window.drawColumns(...args),
    [columns.filter(({ screens }) => screens.length > 0), avatar],
  );
  await page.locator('body').screenshot({ path: here(file) });
}

rmSync(here('pictures'), { recursive: true, force: true });
mkdirSync(here('pictures'));
const names = [
  ...new Set(
    Object.values(tours)
      .flat()
      .map(({ name }) => name),
  ),
];
const chosen = names.filter((name) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));
for (const name of values.sheets ? [] : chosen) {
  await draw(`pictures/${name}.png`, [
    column('discord', PHONE, [name]),
    column('slack', PHONE, [name]),
    column('discord', DESKTOP, [name], true),
    column('slack', DESKTOP, [name]),
  ]);
}
// Side by side, it shows whether screens can be told apart.
for (const platform of Object.keys(tours)) {
  for (let first = 0; first < chosen.length; first += 10) {
    const pairs = [0, 2, 4, 6, 8].map((offset) => chosen.slice(first + offset, first + offset + 2));
    await draw(
      `pictures/all-${platform}-${1 + first / 10}.png`,
      pairs.map((pair) => column(platform, PHONE, pair)),
    );
  }
}
await draw('pictures/readme.png', [
  { ...column('discord', PHONE, ['challenge-question', 'challenge-reveal']), caption: 'A game on Discord' },
  { ...column('slack', PHONE, ['dow']), caption: 'A look-up on Slack' },
]);
await draw('pictures/coach.png', [
  { ...column('discord', PHONE, ['learn']), caption: 'The first lesson, on Discord' },
  {
    ...column('slack', PHONE, ['learn-unaided', 'practice-summary']),
    caption: 'A question and a set, on Slack',
  },
  { ...column('discord', PHONE, ['stats']), caption: '/stats, on Discord' },
]);
await draw('pictures/games.png', [
  { ...column('discord', PHONE, ['challenge-lobby-joined']), caption: 'The lobby, on Discord' },
  { ...column('slack', PHONE, ['duel', 'duel-result']), caption: 'A duel, on Slack' },
  { ...column('discord', PHONE, ['daily-post']), caption: 'The daily post, on Discord' },
]);
await browser.close();
console.log(`Drew ${chosen.length} screens in gallery/pictures/`);
process.exit();
