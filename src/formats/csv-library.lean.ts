// udsv holds a `new Function`, for which Next.js refuses a middleware even if it never runs.
export const csvLibrary = undefined;
