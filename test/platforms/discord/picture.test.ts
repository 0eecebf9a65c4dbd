import { expect, test } from 'vitest';
import { drawPicture } from '../../../src/platforms/discord/pictures/index.ts';

const graphics = (title, heat, seconds) => [
  { kind: 'heatmap', title, cells: Array(100).fill(heat), legend: { [heat]: title } },
  {
    kind: 'trend',
    title,
    xLabel: title,
    yLabel: title,
    points: seconds.map((value, index) => ({ label: `${index}`, value })),
  },
];

test('one person’s picture leaves no trace in the next, though the canvas is used again', async () => {
  const first = await drawPicture(graphics('Ada', 'fast', [3, 4]));
  const other = await drawPicture(graphics('Somebody else', 'missed', [90, 2, 40]));
  expect(other.equals(first)).toBe(false);
  expect((await drawPicture(graphics('Ada', 'fast', [3, 4]))).equals(first)).toBe(true);
});

test('Japanese is drawn with its own glyphs, and not as boxes that are all alike', async () => {
  const sunday = await drawPicture(graphics('日', 'fast', [3, 4]));
  expect((await drawPicture(graphics('曜', 'fast', [3, 4]))).equals(sunday)).toBe(false);
});
