/** Who is asking, in no platform's terms. */
export interface Request {
  readonly user: { readonly id: string; readonly name: string };
}

export interface Services {
  /** Milliseconds since 1970. */
  now(): number;
}

export interface Context extends Request, Services {}
