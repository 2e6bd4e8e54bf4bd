// this entry only: strict has no statement form
import {
  type BidirectionalConverter,
  type ConverterOptions,
  createConverter,
  defaultMergeStrategy,
  type FieldFunction,
  type GenericObject,
  getPrimary,
  type HookFunction,
  type Many,
  objToConverter,
  transforms,
} from 'mapwright';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

interface Api {
  user_name: string;
}
interface User {
  name: string;
  age: number;
}
interface Ctx {
  tenant: string;
}
declare const api: Api;

const name: FieldFunction<Api, Ctx, User, string> = (from, ctx, to) => from.user_name + ctx.tenant + to.age;
const audit: HookFunction<Api, User, Ctx> = (ctx, from, to, add) => {
  expectType<object[]>(add({ tenant: ctx.tenant, was: from.user_name, is: to.name }));
};
const toUser = createConverter<Api, User, Ctx>((field, obj, _pre, post, _add, _defaults, ctx) => {
  field('name', name, { required: true });
  obj(() => {});
  obj(async () => ({ age: 1 }));
  obj(() => ({ age: (from) => from.user_name.length }));
  post(audit, 'audit');
  expectType<Ctx>(ctx);
  expectError(field('nmae', name));
  expectError(field('age', () => 'text'));
});
expectType<Promise<User | Many<User>>>(toUser(api, {}));
expectType<User>(getPrimary(await toUser(api)));
expectAssignable<GenericObject>({ ...api });
expectAssignable<ConverterOptions<User, Ctx>>({ mergeStrategy: defaultMergeStrategy, requiredFields: ['name'] });

// An undeclared context can be read, and gives no `any`.
createConverter<Api, User>((_field, _obj, pre) => pre((ctx) => expectType<unknown>(ctx.prefix)));
createConverter<Api, User>(objToConverter({ name: (from) => from.user_name, age: 1 }));

expectType<string>(transforms.trim('a'));
expectType<string | null>(transforms.trim(null as string | null));
expectType<number | undefined>(transforms.toInteger('1'));

declare const pair: { (from: Api): User; forward(from: Api): User; reverse(from: User): Promise<Api> };
expectAssignable<BidirectionalConverter<Api, User>>(pair);
expectAssignable<BidirectionalConverter<Api, User>>({ forward: toUser, reverse: createConverter<User, Api>(() => {}) });
expectNotAssignable<BidirectionalConverter<User, Api>>(pair);
