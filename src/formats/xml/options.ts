export interface XmlReadOptions {
  /**
   * The XML elements that are always arrays. A name, such as `'pen'`, holds at any depth, and a
   * record with no such element gets an empty array. A path from the record, such as `'case.pen'`,
   * holds at that place alone.
   */
  readonly lists?: readonly string[] | undefined;
  /**
   * Read an XML element as `#content`, a list in order, where grouping its children by name would
   * reorder them or drop a space between them. `false` groups them without a warning.
   */
  readonly keepOrder?: boolean | undefined;
  /**
   * Fill in the default attributes that the document's own DTD declares. `false` leaves them out
   * without a warning.
   */
  readonly attributeDefaults?: boolean | undefined;
}

export interface XmlWriteOptions {
  /**
   * The name of the XML root element. The default is `'records'`, or `'record'` for a document that
   * is one object.
   */
  readonly root?: string | undefined;
  /** The name of each record's XML element in a list. The default is `'record'`. */
  readonly item?: string | undefined;
}
