/**
 * What `edge-light` gets: Next.js refuses a middleware that holds `new Function`, even if it never
 * runs. The entries for browsers, in `scripts/shipped-lean`, export the real function over this
 * one.
 */
export function configure(): void {}
