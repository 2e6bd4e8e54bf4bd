/** Thrown while a definition is read. The message is the reason that the report gives. */
export class CannotFollow extends Error {}
