import { describe, expect, test } from 'vitest';
import { ask } from '../../harness/chat.ts';

describe('/methods', () => {
  test.each([
    ['methods', /take these from 7\n.*\nOdd\+11 +3\.0 +110 +0%$/m],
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
