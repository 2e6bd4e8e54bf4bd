import * as root from 'mapwright';
import { isoDate } from 'mapwright/codecs';
import {
  applyPatch,
  assignPatch,
  createConverter,
  createPair,
  nullAsUndefined,
  nullable,
  optional,
  orElse,
  patchOf,
} from 'mapwright/strict';
import { expectType } from 'tsd';

// A patch runs no default, so a rule that loses a given value would remove a required key.
type Wire = { n: number | null };
type Count = { n: number };
const defaults = { n: 0 };
const toCount = createConverter<Wire, Count>();
const defaulted = toCount(({ field }) => [field('n', 'n', nullAsUndefined())], { defaults });
// error: a patch runs no default, so it may remove the required 'n': use orElse or withDefault in its rule
patchOf(defaulted);
root.applyPatch({ n: 5 }, root.patchOf(defaulted)({ n: null }));
// error: may remove the required 'n'
patchOf(toCount(({ field }) => [field('n', 'n', (n) => n ?? undefined)], { requiredFields: ['n'] }));
applyPatch({ n: 5 }, patchOf(toCount(({ field }) => [field('n', 'n', orElse(0))]))({ n: null }));
patchOf(toCount(({ field }) => [field('n', (wire) => wire.n ?? undefined)], { defaults }));
patchOf(toCount(({ field, when }) => [when(() => true, [field('n', 'n', nullAsUndefined())])], { defaults }));

// error: may remove the required 'at.n'
patchOf(createConverter<{ at: Wire }, { at: Count }>()(({ field }) => [field('at', 'at', defaulted)]));
// error: may remove the required 'n'
patchOf(createConverter<{ at: Count | null }, Count>()(({ field }) => [field('n', 'at?.n')], { defaults }));

const due = createPair<{ due?: string | null }, { due: Date | null }>()(
  ({ forward, reverse }) => [forward.field('due', 'due', nullAsUndefined(isoDate)), reverse.skip('due')],
  { forward: { defaults: { due: null } } },
);
// error: may remove the required 'due'
patchOf(due);
const backwards = createPair<Count, Wire>()(
  ({ forward, reverse }) => [forward.copy('n'), reverse.field('n', 'n', nullAsUndefined())],
  { reverse: { defaults } },
);
patchOf(backwards)({ n: 1 });
// error: may remove the required 'n'
patchOf(backwards).reverse({ n: null });

// A source that is only absent stays absent.
const fromOptional = createConverter<{ n?: number }, Count>();
applyPatch({ n: 5 }, patchOf(fromOptional(({ copy }) => [copy('n')], { defaults }))({}));
applyPatch({ n: 5 }, patchOf(fromOptional(({ field }) => [field('n', 'n', optional(Math.abs))], { defaults }))({}));
patchOf(createConverter<{ at?: Count }, Count>()(({ field }) => [field('n', 'at?.n')], { defaults }));
patchOf(
  createConverter<{ due?: string | null }, { due: Date | null }>()(
    ({ field }) => [field('due', 'due', optional(nullable(isoDate)))],
    { defaults: { due: null } },
  ),
);

// Part of a nested instance is a plain object, which only `assignPatch` can apply.
type WireAddress = { city: string; zip: string };
class Address {
  city = '';
  zip = '';
  label() {
    return this.city;
  }
}
type Customer = { home: Address };
declare const customer: Customer;
const into = () => new Address();
const toAddress = createConverter<WireAddress, Address>()(({ copy }) => [copy('city', 'zip')], { into });
const toCustomer = createConverter<{ home: WireAddress }, Customer>()(({ field }) => [
  field('home', 'home', toAddress),
]);
const moved = patchOf(toCustomer)({ home: { zip: '1' } });
expectType<string | undefined>(moved.home?.city);
assignPatch(customer, moved);
// error: 'home' cannot be patched in part
applyPatch(customer, moved);
// error: Property 'label' does not exist
moved.home?.label();

const address = createPair<WireAddress, Address>()(({ copy }) => [copy('city', 'zip')], { forward: { into } });
const renamed = createPair<{ at: WireAddress }, Customer>()(({ field }) => [field('home', 'at', address)]);
assignPatch(customer, patchOf(renamed)({ at: { zip: '1' } }));
// error: 'home' cannot be patched in part
applyPatch(customer, patchOf(renamed)({ at: { zip: '1' } }));
const toGuest = createConverter<{ home: WireAddress }, { home: Address | null }>()(({ field }) => [
  field('home', 'home', toAddress),
]);
// error: Property 'city' is missing
patchOf(toGuest)({ home: { zip: '1' } });
