import { createConverter } from 'mapwright';
import { expectType } from 'tsd';

type Address = { city: string; zip: string };
type From = {
  id: string;
  home: Address;
  work?: Address;
  old: Address | null;
  lines: Address[];
  pair: [string, number];
};
const define = createConverter<From, { city?: string }>();

// error: the target has no 'town'
define(({ field }) => [field('town', 'id')]);
// error: the target has no 'id'
define(({ copy }) => [copy('id')]);
// error: the source has no 'city'
define(({ copy }) => [copy('city')]);
// error: the source has no 'City'
define(({ copy }) => [copy.pascal('city')]);
// error: 'town' would leak
define(({ obj }) => [obj(() => ({ city: '', town: '' }))]);
// error: the source has no 'home.cty'
// error: "home.city"
// error: "home.zip"
define(({ field }) => [field('city', 'home.cty')]);
// error: the source has no 'home.cty'
define(({ field }) => [field('city', 'home.cty', String)]);
// error: the source has no 'hom'
define(({ field }) => [field('city', ['id', 'hom.city'], (id) => id)]);
// error: 'work' may be absent: write 'work?.city'
define(({ field }) => [field('city', 'work.city')]);
// error: 'old' may be absent: write 'old?.city'
define(({ field }) => [field('city', 'old.city')]);
// error: 'lines.0' may be absent: write 'lines.0?.city'
define(({ field }) => [field('city', 'lines.0.city')]);
// error: the source has no 'pair.2'
define(({ field }) => [field('city', 'pair.2')]);
declare const text: string;
// error: a path must be a literal
define(({ field }) => [field('city', text)]);

define(({ field }) => [
  field('city', ['home.city', 'old?.zip', 'lines.0?.city', 'pair.1'], (city, zip, line, count) => {
    expectType<string>(city);
    expectType<string | undefined>(zip);
    expectType<string | undefined>(line);
    expectType<number>(count);
    return city;
  }),
]);

const nested = createConverter<From, { at?: Address }>();
nested(({ field }) => [field('at?.city', 'work?.city'), field('at?.zip', 'work?.zip')]);
// error: 'at.zip' may be undefined
nested(({ field }) => [field('at?.city', 'id'), field('at?.zip', 'work?.zip')]);
// error: the target has no 'at.town'
nested(({ field }) => [field('at.city', 'id'), field('at.zip', 'id'), field('at.town', 'id')]);
