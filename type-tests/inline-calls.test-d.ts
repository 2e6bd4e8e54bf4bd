// The compiler puts off an inline call such as `invert(pair)`, and checks the later arguments first.
import { createPair, each, invert, validated } from 'mapwright';
import { unmapped } from 'mapwright/inspect';
import { expectType } from 'tsd';
import { z } from 'zod';

const pair = createPair<{ wire: string }, { domain: string }>()(({ field }) => [field('domain', 'wire')]);

expectType<string[]>(unmapped(invert(pair), { domain: '' }));
expectType<{ wire: string }>(validated(invert(pair), { input: z.object({ domain: z.string() }) })({}));
validated(each(pair), { input: z.array(z.object({ wire: z.string() })) });
// error: does not fit the converter's source
validated(invert(pair), { input: z.object({ wire: z.string() }) });
// error: 'domain' is missing
unmapped(invert(pair), {});
