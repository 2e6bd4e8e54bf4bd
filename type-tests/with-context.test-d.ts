import {
  type AsyncConverter,
  type Converter,
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  nullable,
  patchOf,
  withContext,
} from 'mapwright/strict';
import { expectType } from 'tsd';

type User = { name: string; email: string };
type Shown = { name: string; email?: string };
type View = { detailed: boolean };
type Post = { author: User; editor: User | null; readers: User[] };
declare const user: User;

const toUser = createConverter<User, Shown, View>()(({ copy, when }) => [
  copy('name'),
  when((_user, ctx) => ctx.detailed, [copy('email')]),
]);

// The parent's context types the function.
createConverter<Post, { author: Shown; editor: Shown | null; readers: Shown[] }, { role: string }>()(
  ({ copy, field }) => [
    field(
      'author',
      'author',
      withContext(toUser, (ctx) => ({ detailed: ctx.role === 'admin' })),
    ),
    copy('editor', nullable(withContext(toUser, (ctx) => ({ detailed: ctx.role === 'admin' })))),
    copy(
      'readers',
      withContext(each(toUser), (ctx) => ({ detailed: ctx.role === 'admin' })),
    ),
  ],
);
const toPublic = withContext(toUser, () => ({ detailed: false }));
expectType<Shown>(toPublic(user));
createConverter<Post, { readers: Shown[] }>()(({ copy }) => [copy('readers', each(toPublic))]);
expectType<{ author: Shown }>(
  createConverter<Post>()(({ copy }) => [
    copy(
      'author',
      withContext(toUser, () => ({ detailed: true })),
    ),
  ])({ author: user, editor: null, readers: [] }),
);

// error: Property 'detailed' is missing
withContext(toUser, () => ({}));
// error: Property 'detailed' is missing
withContext(toUser, async () => ({ detailed: true }));
const byRole = withContext(toUser, (ctx: { role: string }) => ({ detailed: ctx.role === 'admin' }));
// error: the step for 'author' needs a context
createConverter<Post, { author: Shown }>()(({ copy }) => [copy('author', byRole)]);
// error: the step for 'editor' does not accept its source, which may be null
createConverter<Post, { editor: Shown }>()(({ copy }) => [copy('editor', toPublic)]);
// error: 'author.email' would leak
createConverter<Post, { author: { name: string } }>()(({ copy }) => [copy('author', toPublic)]);
const isNamed = check((from: User, ctx: View) => ctx.detailed || from.name !== '', 'has no name');
createConverter<Post, { author: { name: string } }>()(({ copy }) => [
  copy(
    // error: 'author.email' would leak
    'author',
    withContext(isNamed, () => ({ detailed: true })),
  ),
]);

// A pair gives a pair, and an async step stays async.
const pair = createPair<User, User, View>()(({ copy, forward }) => [
  copy('name', 'email'),
  forward.pre((_user, ctx) => ctx.detailed),
]);
const inPublic = withContext(pair, () => ({ detailed: false }));
expectType<Converter<User, User>>(inPublic.reverse);
createPair<{ author: User }, { author: User }, { role: string }>()(({ copy }) => [
  copy(
    'author',
    withContext(pair, (ctx) => ({ detailed: ctx.role === 'admin' })),
  ),
]);
// error: the rule for 'author' goes one way only
createPair<{ author: User }, { author: User }>()(({ copy }) => [copy('author', toPublic)]);
const toLater = createAsyncConverter<User, User, View>()(({ copy }) => [copy('name', 'email')]);
const later = withContext(toLater, () => ({ detailed: false }));
expectType<AsyncConverter<User, User>>(later);
// error: is async, but the converter is synchronous
createConverter<Post, { author: User }>()(({ copy }) => [copy('author', later)]);

// A patch enters a converter, and gives a function its value whole.
const toPost = createConverter<{ author: User }, { author: Shown }>();
patchOf(toPost(({ copy }) => [copy('author', toPublic)]))({ author: { name: 'root' } });
const byHand = withContext(
  (from: User, ctx: View): Shown => (ctx.detailed ? from : { name: from.name }),
  () => ({ detailed: false }),
);
// error: Property 'email' is missing
patchOf(toPost(({ copy }) => [copy('author', byHand)]))({ author: { name: 'root' } });

// An inline step is typed by its field.
const hide = () => ({ detailed: false });
createConverter<Post, { readers: Shown[]; editor: Shown | null; author: string }>()(({ copy }) => [
  copy(
    'readers',
    withContext(each(toUser), () => ({ detailed: false })),
  ),
  copy('editor', withContext(nullable(toUser), hide)),
  copy(
    'author',
    withContext((author, ctx: View) => (ctx.detailed ? author.email : author.name), hide),
  ),
]);
expectType<Shown[]>(withContext(each(toUser), hide)([user]));
// error: Property 'detailed' is missing
withContext(each(toUser), () => ({}));
withContext(
  (n: number, digits: number) => n.toFixed(digits),
  // error: not assignable
  () => 2,
);
