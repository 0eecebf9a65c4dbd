import * as z from 'zod';
import type { ProxyConfig } from '../../platforms/proxy.ts';
import { SetupError } from '../../support/setup-error.ts';

export const proxySchema = z.object({
  HTTPS_PROXY: z.string().optional(),
  NO_PROXY: z.string().default(''),
});

/** Most programs read these settings in lower case too. */
export const PROXY_NAMES: readonly string[] = Object.keys(proxySchema.shape);

function canDecode(url: string): boolean {
  try {
    return Boolean(decodeURIComponent(url));
  } catch {
    return false;
  }
}

export function proxyConfig({
  HTTPS_PROXY: given,
  NO_PROXY,
}: z.output<typeof proxySchema>): ProxyConfig | undefined {
  if (!given || NO_PROXY === '*') return undefined;
  const url = given.includes('://') ? given : `http://${given}`;
  if (!/^https?:/i.test(url) || !URL.canParse(url) || !canDecode(url)) {
    throw new SetupError(
      'HTTPS_PROXY must be an HTTP proxy’s URL such as http://proxy:3128, with any odd characters in its password percent-encoded. Set NO_PROXY=* to use no proxy.',
    );
  }
  return { url, exceptions: NO_PROXY };
}
