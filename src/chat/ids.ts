/** Ids begin with their platform, as in "discord:123", so that two platforms' ids never collide. */
export function platformOf(id: string): string {
  return id.slice(0, id.indexOf(':'));
}

/** The id as its own platform knows it. */
export function nativeId(id: string): string {
  return id.slice(id.indexOf(':') + 1);
}
