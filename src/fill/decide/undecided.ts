/** Why there is no answer to a question. It ends up in the report. */
export class Undecided {
  constructor(
    readonly reason: string,
    readonly likely: readonly string[] = [],
  ) {}
}
