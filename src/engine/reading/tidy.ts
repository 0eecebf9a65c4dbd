/** Undoes what phones and chat clients do to typed text: fancy dashes and quotes, odd spaces, wrapped links. */
export function tidy(text: string): string {
  return text
    .replace(/[‘’‚‛′´ʼ]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(
      /<(?:tel:|mailto:|https?:\/\/)([^|<>]*)(?:\|([^<>]*))?>/g,
      (_link, target, label) => label ?? target,
    )
    .replace(/\s+/g, ' ')
    .trim();
}

/** Lower case with no accents, so that "Février" and "fevrier" are one word. Hindi's and Thai's vowels are no accents. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .normalize('NFC');
}
