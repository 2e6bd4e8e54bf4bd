import type { Casing } from './casing.js';

type Separator = '_' | '-' | ' ';
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type CharClass<Char extends string> = Char extends Digit
  ? 'digit'
  : Char extends Lowercase<Char>
    ? Char extends Uppercase<Char>
      ? 'other'
      : 'small'
    : 'capital';
type StartsSmall<Text> = Text extends `${infer Char}${string}`
  ? CharClass<Char> extends 'small'
    ? true
    : false
  : false;

/**
 * Whether a capital starts a word, given the class of the character before it and the text after
 * it.
 */
type StartsWord<Before, After> = Before extends 'small' | 'digit'
  ? true
  : Before extends 'capital'
    ? StartsSmall<After extends `s${infer Rest}` ? Rest : After>
    : false;

type WordSeparator<Style> = Style extends 'snake' ? '_' : Style extends 'kebab' ? '-' : '';
type WordStart<Char extends string, Style> = Style extends 'camel' | 'pascal'
  ? Uppercase<Lowercase<Char>>
  : `${WordSeparator<Style>}${Lowercase<Char>}`;

/** `Gap` holds the separators seen since the last letter: they are kept only at the two ends. */
type Recase<
  Text,
  Style,
  Done extends string = '',
  Before = 'start',
  Gap extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Recase<Rest, Style, Done, Before, `${Gap}${Char}`>
    : Recase<Rest, Style, `${Done}${RecaseChar<Char, Rest, Style, Before, Gap>}`, CharClass<Char>>
  : `${Done}${Gap}`;

type RecaseChar<
  Char extends string,
  Rest,
  Style,
  Before,
  Gap extends string,
> = Before extends 'start'
  ? `${Gap}${Style extends 'pascal' ? WordStart<Char, Style> : Lowercase<Char>}`
  : Gap extends ''
    ? [CharClass<Char>, StartsWord<Before, Rest>] extends ['capital', true]
      ? WordStart<Char, Style>
      : Lowercase<Char>
    : WordStart<Char, Style>;

type Characters<Text, Found = never> = Text extends `${infer Char}${infer Rest}`
  ? Characters<Rest, Found | Char>
  : Found;

/**
 * The compiler cannot tell a sign from a letter that has no case, so the usual signs are listed.
 */
type NonLetter = Digit | Separator | Characters<'!"#$%&\'()*+,./:;<=>?@[\\]^`{|}~£¥€§°±×÷–—…≤≥'>;
type HexDigit = Digit | Characters<'abcdefABCDEF'>;

type HasNoLetter<Text> = Text extends `${infer Char}${infer Rest}`
  ? Char extends NonLetter
    ? HasNoLetter<Rest>
    : false
  : true;

/** Writes `0` for each hexadecimal digit: `'4f-x'` gives `'00-x'`. */
type Zeroed<Text, Done extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Zeroed<Rest, `${Done}${Char extends HexDigit ? '0' : Char}`>
  : Done;

/** The rule of `isDataKey`. */
export type IsDataKey<Key> = Key extends `${string}-${string}-${string}-${string}-${string}`
  ? Zeroed<Key> extends '00000000-0000-0000-0000-000000000000'
    ? true
    : HasNoLetter<Key>
  : HasNoLetter<Key>;

/** A key in another style, by the rule of `toCasing`. */
export type Cased<Key extends string, Style extends Casing> = string extends Key
  ? string
  : Key extends unknown
    ? IsDataKey<Key> extends true
      ? Key
      : Recase<Key, Style>
    : never;
