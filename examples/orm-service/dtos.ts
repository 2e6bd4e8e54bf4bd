import { Exclude } from 'class-transformer';

export class CreateUserDto {
  displayName!: string;
  email!: string;
  password!: string;
  bio?: string | null;
  teamId?: number | null;
}

/** A field that is not set stays as it is, and `null` clears a column. */
export class UpdateUserDto {
  displayName?: string;
  email?: string;
  password?: string;
  bio?: string | null;
  teamId?: number | null;
}

export class TeamDto {
  id!: number;
  name!: string;
}

export class UserDto {
  id!: number;
  displayName!: string;
  bio!: string;
  team?: TeamDto;

  /** For the service's own use. The serializer finds this rule through the class, so it needs an instance. */
  @Exclude()
  email!: string;
}
