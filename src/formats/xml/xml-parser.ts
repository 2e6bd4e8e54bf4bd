import type { SaxesParser } from 'saxes';
import type { ParseOptions, Parser, Sink } from '../format.js';
import { FormatError, type Position } from '../format-error.js';
import type { Limits } from '../limits.js';
import { HINT_TARGET, HINTS } from './element.js';
import { RecordFinder } from './record-finder.js';

/** Long text is fed in pieces, so that a limit shows before all of it is read. */
const PIECE = 64 * 1024;

export function xmlParser(
  saxes: SaxesParser,
  options: ParseOptions,
  limits: Limits,
  sink: Sink,
): Parser {
  const position = (): Position => ({
    file: options.name,
    line: saxes.line,
    column: Math.max(saxes.column, 1),
  });
  // The tokenizer's own offset is right only while it is at work.
  let written = 0;
  const offset = (): number => Math.min(saxes.position, written);
  // The tokenizer closes an element before it checks the closing tag's name, so a record waits for
  // that check.
  const ready: { record: unknown; line: number; end: number }[] = [];
  const add = (record: unknown, line: number): void =>
    void ready.push({ record, line, end: offset() });
  const finder = new RecordFinder(
    options,
    limits,
    { outline: sink.outline, add },
    { offset, position },
  );
  let line = 1;

  saxes.on('opentagstart', () => {
    // The character after the name has been read, and it may have been a line end.
    line = saxes.column ? saxes.line : saxes.line - 1;
  });
  saxes.on('opentag', ({ name, attributes }) =>
    finder.open({ name, attributes, content: [], line, hint: undefined }),
  );
  let closedAt = -1;
  saxes.on('closetag', () => {
    closedAt = offset();
    finder.close();
  });
  saxes.on('text', (text) => finder.add(text));
  saxes.on('cdata', (text) => finder.add(text));
  saxes.on('processinginstruction', ({ target, body }) => {
    if (!target.startsWith('mapwright-') || !finder.current) return;
    const hint = HINTS.find((known) => known === body);
    const list = /^list (\S+)$/.exec(body)?.[1];
    if (target !== HINT_TARGET || !(hint ?? list))
      throw new FormatError(
        'this hint is not known: a later version may have written it',
        position(),
      );
    if (list) finder.add({ list });
    else finder.current.hint = hint;
  });
  saxes.makeError = (message) => {
    // An error at the very end of a closing tag means that the tag does not match.
    if (closedAt === offset()) while (ready.at(-1)?.end === closedAt) ready.pop();
    return new FormatError(rewordError(message), position());
  };

  const feed = (text: string | null): void => {
    try {
      written += text?.length ?? 0;
      saxes.write(text);
      if (text !== null) finder.checkSize();
    } finally {
      for (const { record, line } of ready.splice(0)) sink.add(record, line);
    }
  };

  return {
    push(text) {
      for (let at = 0; at < text.length; at += PIECE) feed(text.slice(at, at + PIECE));
    },
    end() {
      const last = position();
      feed(null);
      finder.end(last);
    },
  };
}

/** Saxes has no error codes. Its text chooses only our words, never what happens. */
function rewordError(message: string): string {
  if (message.startsWith('undefined entity'))
    return 'an entity that XML does not predefine: a DTD is never expanded';
  if (message.includes('entity name')) return 'an & that starts no entity: write it as &amp;';
  if (message.startsWith('unexpected close tag'))
    return 'this closing tag does not match the open element';
  // What follows a colon comes from the input.
  return message.replace(/: .*|\.$/s, '');
}
