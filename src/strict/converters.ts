import { define } from '../converter/define.js';
import type { Context, Define } from '../converter/types/define.js';

export function createConverter<From, To, Ctx extends Context = undefined>(): Define<
  From,
  To,
  Ctx,
  false
> {
  return define(false) as Define<From, To, Ctx, false>;
}
