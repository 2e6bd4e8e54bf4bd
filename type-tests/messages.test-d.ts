// One mistake gives one true sentence, at the place of the mistake.
import { createConverter, createPair } from 'mapwright/strict';

type From = { id: number; age?: string; name?: string; home: { city: string } };

// error: the value for 'age' has the wrong type
createConverter<From, { age?: number }>()(({ copy }) => [copy('age')]);

// error: the default for 'id' has the wrong type
createConverter<From, { id: number }>()(() => [], { defaults: { id: 'one' } });

// error: the target has no 'nmae'
createConverter<From, { name: number }>()(({ field }) => [field('nmae', 'id')]);

createConverter<From, { city: string }>()(({ field }) => [
  // error: the source has no 'home.ctiy'
  field('city', 'home.ctiy', (city) => city.trim()),
]);

createConverter<From, { id: number; name: string }>()(({ copy }) => [
  copy('id'),
  // error: Property '"'name' may be undefined
  copy('name'),
]);

createPair<{ id: number; name: string }, { id: number; name?: string }>()(({ copy }) => [
  copy('id'),
  // error: Property '"in reverse, 'name' may be undefined
  copy('name'),
]);

// The order of the names differs between compilers.
// error: Property '"no rule sets the target field '
// error: 'width'
// error: 'depth'
createConverter<From, { width: number; depth: number }>()(() => []);

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Wide = Record<`a_rather_long_column_name_${Exclude<Digit, 7 | 8 | 9>}${Digit}`, string>;
// error: the source has no 'colunm'
createConverter<Wide, { name: string }>()(({ field }) => [field('name', 'colunm')]);
// error: the target has no 'colunm'
createConverter<Wide, Wide>()(({ copy }) => [copy('colunm')]);
// error: and more
createConverter<Wide, Wide>()(() => []);

// A fault in the options is reported there, and the rules are not blamed.
// error: 'defualts' does not exist
createConverter<From, { id: number }>()(({ copy }) => [copy('id')], { defualts: {} });
// error: '"wran"' is not assignable
createConverter<From, { id: number }>()(({ copy }) => [copy('id')], { errorHandling: 'wran' });
// error: 'name' does not exist
createPair<{ id: number }, { id: number }>()(({ copy }) => [copy('id')], { name: 'user' });
// error: the default for 'id' has the wrong type
createConverter<From, { id: number }>()(({ copy }) => [copy('id')], { defaults: { id: 'one' } });
// error: in reverse, the default for 'id' has the wrong type
createPair<{ id: number }, { id: number }>()(({ copy }) => [copy('id')], { reverse: { defaults: { id: 'one' } } });
