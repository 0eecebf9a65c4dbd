import { createHash } from 'node:crypto';

export function seededRandom(seed: string) {
  let draws = 0;
  return (limit: number) => createHash('md5').update(`${seed} ${draws++}`).digest().readUIntBE(0, 6) % limit;
}
