/** Slack wraps what looks like a phone number or an address as <tel:target> or <tel:target|label>. */
const WRAPPED_LINK = /<(?:tel:|mailto:|https?:\/\/)([^|<>]*)(?:\|([^<>]*))?>/g;

/** Undoes what phones and chat clients do to typed text: fancy dashes and quotes, odd spaces, wrapped links. */
export function tidy(text: string): string {
  return text
    .replace(/[‘’‚‛′´ʼ]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(WRAPPED_LINK, (_link, target, label) => label ?? target)
    .replace(/\s+/g, ' ')
    .trim();
}

/** Lowers case and drops accents, so that "Février" matches "fevrier". Hindi and Thai vowel marks are kept. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .normalize('NFC');
}
