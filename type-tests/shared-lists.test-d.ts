import { createConverter, createPair, type Kit, type PairKit } from 'mapwright';

type Row = { id: number; created_by: string };
type Entity = { id: number; createdBy: string };
type UserRow = Row & { name: string };
type User = Entity & { name: string };
const audited = ({ copy, field }: Kit<Row, Entity>) => [copy('id'), field('createdBy', 'created_by')] as const;

createConverter<Row, Entity>()((kit) => [...audited(kit)]);
createConverter<UserRow, User>()((kit) => [...audited(kit), kit.copy('name')]);
createConverter<UserRow, User, { tenant: string }>()((kit) => [...audited(kit), kit.copy('name')]);
// error: no rule sets the target field 'name'
createConverter<UserRow, User>()((kit) => [...audited(kit)]);
// error: created_by
createConverter<{ id: number }, Entity>()((kit) => [...audited(kit)]);
// error: createdBy
createConverter<Row, { id: number }>()((kit) => [...audited(kit)]);
// error: createdBy
createConverter<Row, { id: number; createdBy: 'root' }>()((kit) => [...audited(kit)]);

const named = (kit: Kit<UserRow, User>) => [...audited(kit), kit.copy('name')] as const;
createConverter<UserRow, User>()((kit) => [...named(kit)]);

const lenient = ({ copy }: Kit<Row, Entity, undefined, Partial<Entity>>) =>
  [copy('id'), copy.snake('createdBy')] as const;
createConverter<UserRow, User>()((kit) => [...lenient(kit), kit.copy('name')], { errorHandling: 'warn' });
createConverter<Row, Entity>()((kit) => [...lenient(kit)]);
// error: not assignable
createConverter<Row, Entity>()((kit) => [...audited(kit)], { errorHandling: 'warn' });

// A pair's list serves any pair that has its keys, with the same types.
const tied = ({ copy, field }: PairKit<Row, Entity>) => [copy('id'), field('createdBy', 'created_by')] as const;
const tiedUser = (kit: PairKit<UserRow, User>) => [...tied(kit), kit.copy('name')] as const;
createPair<UserRow, User, { tenant: string }>()((kit) => [...tiedUser(kit)]);
// error: no rule sets the target field 'name'
createPair<UserRow, User>()((kit) => [...tied(kit)]);
// error: createdBy
createPair<Row, { id: number }>()((kit) => [...tied(kit)]);
// error: is not assignable
createPair<Row, { id: number; createdBy: 'root' }>()((kit) => [...tied(kit)]);
// error: is not assignable
createPair<{ id: number | null; created_by: string }, Entity>()((kit) => [...tied(kit)]);
