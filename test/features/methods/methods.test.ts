import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { ask, expectToFit } from '../../harness/chat.ts';
import { openPupil } from '../../harness/pupil.ts';

describe('/methods', () => {
  test.each([
    ['methods show odd11', /The paper thinks it the quickest of all/],
    ['methods show div4', /latest leap year.*Solka.*Willmann.*method 4 and 5a/s],
    ['methods show nakai', /It is from outside S. Kamal Abdali’s paper/],
    ['methods 7', /^Digits Aa/],
    ['methods show 5c', /^Division by 11/],
    ['methods codes', /^Sakharovski/],
    ['methods carroll', /^Division by 12/],
    ['yearshare 58 7', /by Digits Aa/],
    ['yearshare 7', /share of 07/],
    ['yearshare 7 5(c)', /07, by Division by 11/],
    ['dow 4 July 1776 method 10 keys', /4 July 1776.*outside Abdali’s paper.*Digits Ab.*Sunday as 1/s],
    ['methods derive 10', /This is Wang’s formula/],
    ['methods check 2t - u/2 + r', /It works.*digits of 4q.*own digits it fails/s],
    ['methods check 2t + 3u + r divisor:4', /It works.*digits of 4q/s],
    ['methods check 2t + u + r divisor:4', /first fails.*also fails with t and u as the digits of 4q/s],
    ['methods check 2t + u + r', /need a divisor/],
    ['methods show dozens', /Example: the share of 58 is 2[\s\S]*14q more[\s\S]*Credit: Lewis Carroll/],
    ['methods sakharovski', /derived here, and is not his own/],
    ['methods derive 23', /share = q \+ r \+ ⌊\(r − q\)\/4⌋\n.*\nIt needs no multiplying/],
    ['methods check y + floor(y/4)', /gives the share for all 100 years/],
    ['methods check 2q - r d=4', /negative share for all 100 years/],
    ['methods check q + r + floor(r/4) 12', /gives the share for all 100 years/],
    ['methods check (2q - r) mod 7 divisor:4', /negative share for all 100 years/],
    ['methods check y + t', /first fails at year 04\nThere it gives 4\. After sevens, it should leave 5/],
  ])('%s', async (commandLine, expected) => {
    expect((await ask(commandLine)).text).toMatch(expected);
  });
});

test('no derivation prints a step twice', async () => {
  for (let divisor = 2; divisor <= 28; divisor++) {
    const lines = (await ask(`methods derive ${divisor}`)).text.split('\n').filter(Boolean);
    expect(lines).toEqual([...new Set(lines)]);
  }
});

test('/methods recommends a few methods, says who each suits, and offers every method’s page', async () => {
  const { text, actions, data } = await openPupil().run('methods');
  expect(text.match(/^ {2}.*/gm)).toEqual([
    expect.stringMatching(/Odd\+11: Start here/),
    expect.stringMatching(/Division by 12: If you know your 12 times table/),
    expect.stringMatching(/Digits Aa: If you’d rather work with single digits/),
    expect.stringMatching(/Recall: For racers/),
  ]);
  expect(text).toMatch(/A year’s share says how far.*All 20 give the same answer.*arxiv/s);
  expect(Object.keys(actions)).toEqual(
    expect.arrayContaining([
      'Find your method',
      'Compare all',
      ...METHODS.map(({ name }) => inEnglish(name)),
    ]),
  );
  expect(data.methods.map(({ method }) => method)).toEqual(METHODS.map(({ id }) => id));
});

test('Compare all gives every method’s effort, by family, and can be shown in the channel', async () => {
  const pupil = openPupil();
  const { data } = await pupil.run('methods');
  const comparison = await pupil.press('Compare all');
  expectToFit(comparison.reply);
  expect(comparison.data).toEqual(data);
  expect(comparison.text.match(/(?<=^ {2}).*(?=: [\d.]+ steps?, up to \d+)/gm).sort()).toEqual(
    METHODS.map(({ name }) => inEnglish(name)).sort(),
  );
  expect(comparison.text).toMatch(
    /By halving.*\n {2}Odd\+11: 3 steps, up to 110 🔁\n {2}Parity Minus 3: 3 steps, up to 98 🔻 🔁\n/,
  );
  expect(comparison.text).toMatch(/\nBy dividing.*\nBy the two digits.*\nOther methods\n.*Recall/s);
  const shared = await pupil.press('Show in channel');
  expect(shared.reply.placement).toBe('channel');
  expect(shared.text).toContain(comparison.text);
});

const SLIPS_IN_PAPER = {
  div12: /^Item 5\(d\).* the negative share\. It is the share itself/,
  aa: /^Step iii.*It is the negative share.*stray “\+ 2t”/,
  wang: /proof says that it works out the negative share\. It works out the share itself/,
};

test.each(METHODS)('the page of $id notes a slip only if the paper has one there', async ({ id }) => {
  const [, slip] = /^A slip in the paper\n(.*)/m.exec((await ask(`methods show ${id}`)).text) ?? [];
  expect(slip).toEqual(SLIPS_IN_PAPER[id] && expect.stringMatching(SLIPS_IN_PAPER[id]));
});
