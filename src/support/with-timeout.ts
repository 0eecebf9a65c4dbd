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

/** It is passed in like the clock wherever it changes a reply, so that no test depends on the machine's speed. */
export type WithTimeout = typeof withTimeout;
