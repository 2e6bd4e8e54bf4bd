// Under strict, an option that may be missing makes nothing good.
import * as root from 'mapwright';
import { createConverter, createPair } from 'mapwright/strict';

declare const flag: boolean;
const define = createConverter<{ name?: string }, { name: string }>();
const defaults = { name: '' };

define(({ copy }) => [copy('name')], { defaults });
define(({ copy }) => [copy('name')], { ...{ defaults }, ...(flag ? { name: 'user' } : {}) });
// error: 'name' may be undefined
define(({ copy }) => [copy('name')], { defaults: flag ? defaults : undefined });
// error: 'name' may be undefined
define(({ copy }) => [copy('name')], flag ? { defaults } : {});
// error: 'name' may be undefined
define(({ copy }) => [copy('name')], flag ? { defaults } : undefined);
root.createConverter<{ name?: string }, { name: string }>()(({ copy }) => [copy('name')], flag ? { defaults } : {});

createPair<{ name?: string }, { name: string }>()(({ copy }) => [copy('name')], { forward: { defaults } });
// error: 'name' may be undefined
createPair<{ name?: string }, { name: string }>()(({ copy }) => [copy('name')], { forward: flag ? { defaults } : {} });
createPair<{ name?: string }, { name: string }>()(
  // error: 'name' may be undefined
  ({ copy }) => [copy('name')],
  flag ? { forward: { defaults } } : undefined,
);

declare const unsure: { context?: { name: string } };
const toName = createConverter<object, { name: string }, { name: string }>()(
  ({ field }) => [field('name', (_from, ctx) => ctx.name)],
  unsure,
);
// error: Expected 2 arguments
toName({});

type Placed = { geo?: { lat: number; lon: number } };
// error: the default for 'geo' lacks a required key
createConverter<Placed, Placed>()(({ copy }) => [copy('geo')], { defaults: { geo: { lat: 0 } } });
createConverter<Placed, Placed>()(({ copy }) => [copy('geo')], { defaults: { geo: { lat: 0, lon: 0 } } });
