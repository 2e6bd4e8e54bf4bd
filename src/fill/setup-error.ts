/** Nothing can be filled, as a path, the `tsconfig.json` or the compiler is wrong or missing. */
export class SetupError extends Error {}
