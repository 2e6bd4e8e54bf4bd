import {
  createAsyncConverter,
  createConverter,
  nullAsUndefined,
  orElse,
  patchOf,
} from 'mapwright/strict';
import { type Repository, TypeORMError } from 'typeorm';
import { type CreateUserDto, TeamDto, UserDto } from './dtos.js';
import { type Team, User } from './entities.js';
import { NotFoundError } from './errors.js';

interface Lookups {
  teams: Repository<Team>;
}

async function findTeam(id: number | null | undefined, { teams }: Lookups): Promise<Team | null> {
  if (id === null || id === undefined) return null;
  const team = await teams.findOneBy({ id });
  if (!team) throw new NotFoundError('team', id);
  return team;
}

export const toUser = createAsyncConverter<CreateUserDto, User, Lookups>()(
  ({ copy, field, skip }) => [
    skip('id'),
    field('name', 'displayName'),
    copy('email', 'password'),
    copy('bio', orElse(null)),
    field('team', 'teamId', findTeam),
  ],
  {
    into: () => new User(),
    // Neither a missing team nor a failed query is a fault of the mapping.
    rethrow: (error) => error instanceof NotFoundError || error instanceof TypeORMError,
  },
);

/** Gives a plain patch, since `patchOf` leaves `into` out. */
export const toUserPatch = patchOf(toUser);

const toTeamDto = createConverter<Team, TeamDto>()(({ copy }) => [copy('id', 'name')], {
  into: () => new TeamDto(),
});

export const toUserDto = createConverter<User, UserDto>()(
  ({ copy, field }) => [
    copy('id', 'email'),
    field('displayName', 'name'),
    copy('bio', orElse('')),
    copy('team', nullAsUndefined(toTeamDto)),
  ],
  { into: () => new UserDto() },
);
