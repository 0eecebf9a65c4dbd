import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

/** Derives a separate key for each purpose from the one configured key. */
export function keyFor(purpose: 'tokens' | 'state', masterKey: string): Buffer {
  return Buffer.from(hkdfSync('sha256', masterKey, '', `yearshare-bot ${purpose}`, 32));
}

/** Encrypts a token. It decrypts only with the same workspace's id, so rows cannot be swapped. */
export function seal(token: string, spaceId: string, masterKey: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, keyFor('tokens', masterKey), nonce).setAAD(Buffer.from(spaceId));
  return Buffer.concat([nonce, cipher.update(token), cipher.final(), cipher.getAuthTag()]).toString('base64');
}

/** Decrypts a token. Returns undefined if the key is wrong or the text has been altered. */
export function unseal(sealed: string, spaceId: string, masterKey: string): string | undefined {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, keyFor('tokens', masterKey), bytes.subarray(0, NONCE_BYTES))
      .setAAD(Buffer.from(spaceId))
      .setAuthTag(bytes.subarray(-TAG_BYTES));
    const token = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([token, decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
