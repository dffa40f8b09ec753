// Loaded before Electron's installer. That prints only "fetch failed", and the cause tells which remedy is needed.
const plainFetch = fetch;

/** @type {typeof fetch} */
const fetchWithCause = async (input, init) => {
  try {
    return await plainFetch(input, init);
  } catch (error) {
    if (!(error instanceof Error && error.cause instanceof Error)) throw error;
    throw new Error(`${error.message}: ${error.cause.message}`, { cause: error });
  }
};

Object.assign(globalThis, { fetch: fetchWithCause });
