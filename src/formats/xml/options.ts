export interface XmlReadOptions {
  /**
   * The XML elements that are always arrays. A name, such as `'pen'`, holds wherever it occurs. A path inside the
   * record, such as `'case.pen'`, holds there alone, and gives an empty array where the element is missing.
   */
  readonly lists?: readonly string[] | undefined;
}

export interface XmlWriteOptions {
  /** The name of the XML root element. The default is `'records'`, or `'record'` for a document that is one object. */
  readonly root?: string | undefined;
  /** The name of each record's XML element in a list. The default is `'record'`. */
  readonly item?: string | undefined;
}
