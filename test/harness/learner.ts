const mod7 = (value) => ((value % 7) + 7) % 7;
const DOOMSDAYS = [3, 28, 14, 4, 9, 6, 11, 8, 5, 10, 7, 12];
const ANCHORS = [2, 0, 5, 3];

/**
 * A learner of the Doomsday system who always makes one slip, written without the engine. The one who
 * rounds toward zero uses Wang's method, since Odd+11 has no quarter. The rest use Odd+11.
 */
export function learnerAnswer({ year, month, day }, slip?: string) {
  const y = year % 100;
  const century = Math.floor(year / 100);
  const [t, u] = [Math.floor(y / 10), y % 10];
  const half = (y % 2 ? y + 11 : y) / 2;
  const negativeShare = half % 2 && slip !== 'second-test' ? half + 11 : half;
  const byOdd11 = slip === 'sign' ? negativeShare : -negativeShare;
  const share = slip === 'toward-zero' ? u - t + Math.trunc(u / 4 - t / 2) : byOdd11;
  // The 'wrong-century' learner always uses the anchor day of the 2000s.
  const anchor = slip === 'no-century' ? 0 : ANCHORS[(slip === 'wrong-century' ? 20 : century) % 4];
  const isLeap = year % 4 === 0 && (y !== 0 || century % 4 === 0);
  let known = DOOMSDAYS[month - 1] + (month < 3 && isLeap && slip !== 'leap' ? 1 : 0);
  if (slip === 'swapped-date') known = { 5: 5, 9: 9, 7: 7, 11: 11 }[month] ?? known;
  const offset = slip === 'wrong-way' ? known - day : day - known;
  return mod7(anchor + share + offset + (slip === 'one-out' ? 1 : 0));
}
