import { assignPatch } from 'mapwright/strict';
import type { DataSource, Repository } from 'typeorm';
import { toUser, toUserDto, toUserPatch } from './converters.js';
import type { CreateUserDto, UpdateUserDto, UserDto } from './dtos.js';
import { Team, User } from './entities.js';
import { NotFoundError } from './errors.js';

/** It trusts its DTOs: validating a request is the job of the layer above. */
export class UserService {
  readonly #users: Repository<User>;
  readonly #teams: Repository<Team>;

  constructor(database: DataSource) {
    this.#users = database.getRepository(User);
    this.#teams = database.getRepository(Team);
  }

  async create(dto: CreateUserDto): Promise<UserDto> {
    const user = await toUser(dto, { teams: this.#teams });
    return toUserDto(await this.#users.save(user));
  }

  async read(id: number): Promise<UserDto> {
    return toUserDto(await this.#load(id));
  }

  async update(id: number, dto: UpdateUserDto): Promise<UserDto> {
    const user = await this.#load(id);
    assignPatch(user, await toUserPatch(dto, { teams: this.#teams }));
    return toUserDto(await this.#users.save(user));
  }

  async #load(id: number): Promise<User> {
    const user = await this.#users.findOneBy({ id });
    if (!user) throw new NotFoundError('user', id);
    return user;
  }
}
