import stringWidth from 'string-width';

/** Columns in a font of fixed width, where a Japanese character takes two. */
export function widthOf(text: string): number {
  return /[\u2e80-\uffef]/.test(text) ? stringWidth(text) : text.length;
}

export function padStart(text: string, width: number): string {
  return text.padStart(width - widthOf(text) + text.length);
}
