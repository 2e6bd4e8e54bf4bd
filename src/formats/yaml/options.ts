export interface YamlReadOptions {
  /** Reads a YAML value with a tag of its own, such as `!Ref Logs`, as `{ '!Ref': 'Logs' }`. */
  readonly keepTags?: boolean | undefined;
}

export interface YamlWriteOptions {
  /** Writes each record as a YAML document of its own, not as an item of one list. */
  readonly documents?: boolean | undefined;
  /** Writes an object whose one key is a YAML tag, such as `{ '!Ref': 'Logs' }`, as `!Ref Logs`. */
  readonly keepTags?: boolean | undefined;
}

/** What YAML output must know of YAML input. The reader adds to it as it goes. */
export interface YamlOutline {
  readonly keepTags: boolean;
  /** The documents that were not empty. */
  documents: number;
  /** A whole document was a list, whose items became records. */
  hasList: boolean;
}

export interface YamlHints {
  /** Is asked again at the end, when all the input's documents are known. */
  readonly sourceYaml?: (() => YamlOutline | undefined) | undefined;
}
