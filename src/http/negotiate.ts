import { FORMATS, type Format } from '../formats/format.js';
import { createDecoder } from '../util/text-encoding.js';
import type { Incoming } from './incoming.js';
import { MEDIA_TYPES } from './media-types.js';
import { Refused } from './problem.js';
import type { ReplyHeaders } from './reply.js';

/** The formats of one exchange. */
export interface Formats {
  readonly from: Format;
  /** The encoding of the body. Without one, the decoder finds it. */
  readonly encoding: string | undefined;
  /** The encoding holds only if the body is not valid UTF-8. */
  readonly prefersUtf8: boolean;
  /** False for a table that is labelled `header=absent`, as in RFC 4180. */
  readonly hasHeader: boolean;
  readonly to: Format;
  readonly headers: ReplyHeaders;
}

interface MediaType {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
}

/** Their media types define no charset. */
const UNICODE_FORMATS: readonly Format[] = ['json', 'ndjson', 'yaml'];
/** No client gives these labels by default, and their bytes may pass for UTF-8. */
const TRUSTED_CHARSET = /^(?:utf-|iso-2022-)/;

const listOffered = (): string => FORMATS.map((format) => MEDIA_TYPES[format][0]).join(', ');

/**
 * Makes the function that settles the formats of a request. Most clients send the same headers each
 * time.
 */
export function createNegotiator(): (incoming: Incoming) => Formats {
  let last: { type: string | null; accept: string | null; terms: Formats } | undefined;
  return (incoming) => {
    const coding = incoming.header('content-encoding');
    if (coding && coding.toLowerCase() !== 'identity') {
      throw new Refused(415, 'the body must not be compressed');
    }
    const type = incoming.header('content-type');
    const accept = incoming.header('accept');
    if (last?.type !== type || last.accept !== accept) {
      last = { type, accept, terms: negotiate(type, accept) };
    }
    return last.terms;
  };
}

function negotiate(type: string | null, accept: string | null): Formats {
  const { name, parameters } = parseMediaType(type ?? '');
  const base = name.replace(/^application\/.+\+(json|xml|yaml)$/, 'application/$1');
  const from = FORMATS.find((format) => MEDIA_TYPES[format].includes(base));
  if (!from) throw new Refused(415, `Content-Type must be one of ${listOffered()}`);
  const encoding = resolveCharset(
    parameters.get('charset') ?? (from.endsWith('json') ? 'utf-8' : undefined),
  );
  const prefersUtf8 = UNICODE_FORMATS.includes(from) && !TRUSTED_CHARSET.test(encoding ?? 'utf-8');
  const isTable = from === 'csv' || from === 'tsv';
  const hasHeader = !isTable || parameters.get('header') !== 'absent';
  const [to, chosen] = chooseReplyType(accept || '*/*', from);
  const charset = chosen.startsWith('text/') ? '; charset=utf-8' : '';
  // The client wrote the data, so a browser must run nothing that an XML reply holds.
  const guard = to === 'xml' && { 'content-security-policy': 'sandbox' };
  const headers = { 'content-type': chosen + charset, ...guard };
  return { from, encoding, prefersUtf8, hasHeader, to, headers };
}

function resolveCharset(charset: string | undefined): string | undefined {
  try {
    return charset === undefined ? undefined : createDecoder(charset).encoding;
  } catch {
    throw new Refused(415, 'the charset in Content-Type is not known');
  }
}

/**
 * The best weight wins, then a type that was named outright, then the format of the body, then
 * JSON.
 */
function chooseReplyType(accept: string, from: Format): [Format, string] {
  const ranges = split(accept, /(?:"[^"]*"|[^,])+/g)
    .map(parseMediaType)
    .filter(({ parameters }) => /^utf-?8$/.test(parameters.get('charset') ?? 'utf-8'));
  let best: { offer: [Format, string]; weight: number; breadth: number } | undefined;
  for (const format of [from, ...FORMATS]) {
    const types = MEDIA_TYPES[format];
    // A wildcard does not bring back, under another name, a format that was named.
    const named = types.filter((type) => ranges.some(({ name }) => name === type));
    for (const type of named.length ? named : types) {
      const fits = [type, type.replace(/\/.*/, '/*'), '*/*'].map((fit) =>
        ranges.find(({ name }) => name === fit),
      );
      const breadth = fits.findIndex(Boolean);
      const weight = breadth < 0 ? 0 : Number(fits[breadth]?.parameters.get('q') ?? 1);
      const isHeavier = weight > (best?.weight ?? 0);
      const isNarrower = weight === best?.weight && breadth < best.breadth;
      if (isHeavier || isNarrower) best = { offer: [format, type], weight, breadth };
    }
  }
  if (!best) throw new Refused(406, `Accept must allow one of ${listOffered()}, in UTF-8`);
  return best.offer;
}

function parseMediaType(text: string): MediaType {
  const [name = '', ...rest] = split(text.toLowerCase(), /(?:"[^"]*"|[^;])+/g);
  const parameters = rest.map((parameter): [string, string] => {
    const [key = '', value = ''] = parameter.split('=');
    return [key.trim(), value.replaceAll('"', '').trim()];
  });
  return { name, parameters: new Map(parameters) };
}

function split(text: string, piece: RegExp): string[] {
  return (text.match(piece) ?? []).map((part) => part.trim());
}
