import type { Casing } from './casing.js';

type Separator = '_' | '-' | ' ';
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type Class<Char extends string> = Char extends Digit
  ? 'digit'
  : Char extends Lowercase<Char>
    ? Char extends Uppercase<Char>
      ? 'other'
      : 'small'
    : 'capital';
type StartsSmall<Text> = Text extends `${infer Char}${string}`
  ? Class<Char> extends 'small'
    ? true
    : false
  : false;

/** Whether a capital starts a word, given the class of the character before it and the text after it. */
type StartsWord<Before, After> = Before extends 'small' | 'digit'
  ? true
  : Before extends 'capital'
    ? StartsSmall<After extends `s${infer Rest}` ? Rest : After>
    : false;

type Joint<Style> = Style extends 'snake' ? '_' : Style extends 'kebab' ? '-' : '';
type Opening<Char extends string, Style> = Style extends 'camel' | 'pascal'
  ? Uppercase<Lowercase<Char>>
  : `${Joint<Style>}${Lowercase<Char>}`;

/** `Gap` holds the separators seen since the last letter: they are kept only at the two ends. */
type Walk<
  Text,
  Style,
  Done extends string = '',
  Before = 'start',
  Gap extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Walk<Rest, Style, Done, Before, `${Gap}${Char}`>
    : Walk<Rest, Style, `${Done}${Next<Char, Rest, Style, Before, Gap>}`, Class<Char>>
  : `${Done}${Gap}`;

type Next<Char extends string, Rest, Style, Before, Gap extends string> = Before extends 'start'
  ? `${Gap}${Style extends 'pascal' ? Opening<Char, Style> : Lowercase<Char>}`
  : Gap extends ''
    ? [Class<Char>, StartsWord<Before, Rest>] extends ['capital', true]
      ? Opening<Char, Style>
      : Lowercase<Char>
    : Opening<Char, Style>;

type Characters<Text, Found = never> = Text extends `${infer Char}${infer Rest}`
  ? Characters<Rest, Found | Char>
  : Found;

/** The compiler cannot tell a sign from a letter that has no case, so the usual signs are listed. */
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
      : Walk<Key, Style>
    : never;
