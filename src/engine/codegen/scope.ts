const LONGEST_NAME = 48;

/** The names of one piece of generated source. Values reach it by name, and never as text. */
export class Scope {
  /** The values that the source is given, by name. */
  readonly bindings = new Map<string, unknown>();
  private readonly namesByValue = new Map<unknown, string>();
  private readonly timesUsed = new Map<string, number>();

  /**
   * Gives a new identifier that is as close to `wanted` as the language allows. A name made from
   * a user's key needs a suffix, as in `emailValue`, so that it cannot be a keyword or a local.
   */
  declare(wanted: string): string {
    const name = wanted.slice(-LONGEST_NAME).replace(/\W|^(?=\d)/g, '_');
    const count = (this.timesUsed.get(name) ?? 0) + 1;
    this.timesUsed.set(name, count);
    return count === 1 ? name : `${name}$${count}`;
  }

  /** Gives the identifier by which the source refers to a value. */
  bind(wanted: string, value: unknown): string {
    // A Map takes the two zeros for one key, so primitives are not looked up.
    const known = Object(value) === value && this.namesByValue.get(value);
    if (known) return known;
    const name = this.declare(wanted);
    this.namesByValue.set(value, name);
    this.bindings.set(name, value);
    return name;
  }
}
