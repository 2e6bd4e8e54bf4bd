import { createConverter, createPair, nullAsUndefined, nullable, orElse, sequence } from 'mapwright';
import { isoDate } from 'mapwright/codecs';

type Row = { nick: string | null; alias?: string | null; age: number | null };
const toOptional = createConverter<Row, { nick?: string }>();
const toRequired = createConverter<Row, { nick: string }>();
const trim = (text: string) => text.trim();

// error: the value for 'nick' has the wrong type, as it may be null: use nullAsUndefined or orElse
toOptional(({ copy }) => [copy('nick')]);
// error: as it may be null: use orElse"
toRequired(({ field }) => [field('nick', 'nick')]);
// error: as it may be null: use nullAsUndefined or orElse
toOptional(({ field }) => [field('nick', 'alias')]);
// error: as it may be null: use nullAsUndefined or orElse
toOptional(({ field }) => [field('nick', 'nick', nullable(trim))]);
// error: as it may be null: use orElse"
createPair<{ nick: string | null }, { nick: string }>()(({ copy }) => [copy('nick')]);
// error: does not accept its source, which may be null: use nullAsUndefined(step), or orElse before the step
toOptional(({ field }) => [field('nick', 'nick', trim)]);
// error: which may be null: use nullAsUndefined(step)
toOptional(({ field }) => [field('nick', 'alias', trim)]);

// What the sentences advise compiles.
toOptional(({ field }) => [field('nick', 'alias', nullAsUndefined())]);
toOptional(({ field }) => [field('nick', 'alias', nullAsUndefined(trim))]);
toRequired(({ field }) => [field('nick', 'alias', orElse(''))]);
toRequired(({ field }) => [field('nick', 'nick', sequence(orElse(''), trim))]);

// Where `null` is not the only fault, the two would not help.
// error: the value for 'nick' has the wrong type"
toOptional(({ field }) => [field('nick', 'age')]);
// error: the step for 'nick' does not accept its source"
toOptional(({ field }) => [field('nick', 'age', trim)]);

// The step takes `null`, so the fault is `undefined`.
// error: does not accept its source, which may be undefined: use sequence(withDefault(...), step)
createPair<{ d?: string | null }, { d: Date | null }>()(({ field }) => [field('d', 'd', nullable(isoDate))]);
// error: in reverse, the step for 'd' does not accept its source, which may be undefined
createPair<{ d: string }, { d?: Date }>()(({ field }) => [field('d', 'd', isoDate)]);
// error: in reverse, the value for 'n' has the wrong type
createPair<{ n: number }, { n: number | string }>()(({ copy }) => [copy('n')]);
