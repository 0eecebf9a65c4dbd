/** The result of the work, or undefined if it takes longer than this. The work itself goes on. */
export async function withTimeout<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, ms, undefined);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Code whose reply depends on a timeout is handed this function, so that tests can decide when time is up. */
export type WithTimeout = typeof withTimeout;
