import * as root from 'mapwright';
import {
  applyPatch,
  assignPatch,
  type Converter,
  createConverter,
  type Pair,
  type Patch,
  patchOf,
} from 'mapwright/strict';
import { expectType } from 'tsd';

type Geo = { lat: number; lon: number };
type Shape = { kind: 'circle'; r: number; tags: string[] } | { kind: 'square'; side: number; tags: string[] };
type Place = { name: string; state: 'a' | 'b'; note?: string; home: { city: string }; geo: Geo | null; shape: Shape };
declare const place: Place;
declare const shape: Shape;
declare const name: string | undefined;

expectType<Place>(applyPatch(place, { state: 'b', note: undefined, home: {}, geo: { lat: 1, lon: 2 } }));
applyPatch<Place>(place, { shape: { kind: 'square', side: 1, tags: [] }, geo: null });
// error: 'geo' cannot be patched in part
applyPatch(place, { geo: { lat: 1 } });
// error: give the whole value
assignPatch(place, { shape: { kind: 'square' } });
// error: 'nmae' does not exist
applyPatch(place, { nmae: '' });

// error: the patch may change 'kind' to that of another member of the union: give the whole value
applyPatch(shape, { kind: 'square' });
// error: the patch may change 'kind'
assignPatch(shape, { kind: 'square' });
declare const anyShape: Patch<Shape>;
// error: the patch may change 'kind'
applyPatch(shape, anyShape);
root.applyPatch(shape, { kind: 'square' });
applyPatch(shape, { kind: 'square', side: 1, tags: ['a'] });
applyPatch(shape, { tags: [] });
if (shape.kind === 'square') applyPatch(shape, { kind: 'square' });

// error: 'name' may be undefined, so it would be removed
applyPatch(place, { name });
// error: 'home.city' may be undefined, so it would be removed
assignPatch(place, { home: { city: undefined } });
root.applyPatch(place, { name });
root.assignPatch(place, { name });
applyPatch(place, name === undefined ? {} : { name });

class Change {
  name?: string;
  geo?: Geo | null;
}
class Entity {
  name = '';
  geo: Geo | null = null;
  save() {}
}
applyPatch(place, new Change());
expectType<Entity>(assignPatch(new Entity(), new Change()));
declare const toEntity: Converter<{ title: string }, Omit<Entity, 'save'>>;
assignPatch(new Entity(), patchOf(toEntity)({}));
export const update = <T extends object>(stored: T, patch: Patch<T>): T => applyPatch(stored, patch);

declare const pair: Pair<{ title: string; home: { city: string } }, Omit<Place, 'shape' | 'geo'>>;
applyPatch(place, patchOf(pair)({ home: {} }));
applyPatch({ title: '', home: { city: '' } }, patchOf(pair).reverse({ home: {} }));

declare const located: Pair<{ at: Geo }, { geo: Geo | null }>;
// error: Property 'lon' is missing
patchOf(located)({ at: { lat: 1 } });
patchOf(located)({ at: { lat: 1, lon: 2 } });
root.patchOf(located)({ at: { lat: 1 } });
declare const nested: Pair<{ geo?: Geo }, { geo: { x: number; y: number } }>;
// error: Property 'y' is missing
patchOf(nested).reverse({ geo: { x: 1 } });

export const backwards = <A, B>(both: Pair<A, B>, patch: Patch<B>) => root.patchOf(both).reverse(patch);

const body = { name: '', isAdmin: true };
// error: 'isAdmin' does not exist in the target, and would be written to it
applyPatch(place, body);
// error: 'isAdmin' does not exist in the target
assignPatch(new Entity(), body);
const moved = { home: { city: '', floor: 1 } };
// error: 'home.floor' does not exist in the target
applyPatch(place, moved);
const annotated: Patch<Place> = body;
applyPatch(place, annotated);
root.applyPatch(place, body);

// Leaves of an object that may be absent come one at a time, so the patch may hold a part of it.
type Located = { name: string; geo: Geo | null };
const toLocated = createConverter<Geo & { name: string }, Located>()(({ copy, field }) => [
  copy('name'),
  field('geo.lat', 'lat'),
  field('geo.lon', 'lon', Math.abs),
]);
declare const stored: Located;
expectType<number | undefined>(patchOf(toLocated)({ lat: 1 }).geo?.lon);
// error: 'geo' cannot be patched in part
applyPatch(stored, patchOf(toLocated)({ lat: 1 }));
if (stored.geo) applyPatch({ ...stored, geo: stored.geo }, { geo: patchOf(toLocated)({ lat: 1 }).geo ?? {} });
const toTrip = createConverter<{ at: Geo & { name: string } }, { stop: Located }>()(({ field }) => [
  field('stop', 'at', toLocated),
]);
// error: 'stop.geo' cannot be patched in part
applyPatch({ stop: stored }, patchOf(toTrip)({}));
