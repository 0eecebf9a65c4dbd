import { describe, expect, test } from 'vitest';
import { ask } from '../../harness/chat.ts';

describe('/methods', () => {
  test.each([
    [
      'methods',
      /Special: only halving\n.*\nOdd\+11\* +3\.0 +110 +0%\n.*\nThe paper’s view: .*Odd\+11: seems the quickest/,
    ],
    ['methods', /arxiv.*\nDivision\n.*\nDigits\n.*From outside the paper\n.*\nRecall/s],
    ['methods show div4', /latest leap year.*Solka.*Willmann.*Method 4 and 5a/s],
    ['methods show nakai', /From outside S. Kamal Abdali’s paper/],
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
    ['methods check y + floor(y/4)', /positive share for all 100 years/],
    ['methods check 2q - r d=4', /negative share for all 100 years/],
    ['methods check q + r + floor(r/4) 12', /positive share for all 100 years/],
    ['methods check (2q - r) mod 7 divisor:4', /negative share for all 100 years/],
    ['methods check y + t', /first fails at year 04\nThere it gives 4, but the positive share is 5/],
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
