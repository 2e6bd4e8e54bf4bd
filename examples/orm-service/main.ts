import { instanceToPlain } from 'class-transformer';
import { CreateUserDto, UpdateUserDto, type UserDto } from './dtos.js';
import { Team, User } from './entities.js';
import { NotFoundError } from './errors.js';
import { openDatabase } from './open-database.js';
import { UserService } from './user-service.js';

const database = await openDatabase((sql) => console.log(`  ${sql}`));
const service = new UserService(database);

/** Serializes as the `ClassSerializerInterceptor` of NestJS does. */
const respond = (dto: UserDto) => console.log(`  ${JSON.stringify(instanceToPlain(dto))}`);

console.log('Create a team and a user');
const team = await database.manager.save(Team, { name: 'Platform' });
const draft = { displayName: 'root', email: 'root@example.com', password: 'correct horse' };
const { id } = await service.create(Object.assign(new CreateUserDto(), draft));
const stored = await database.manager.findOneByOrFail(User, { id });
console.log(`  stored password: ${stored.password}`);

console.log('Read the user, who has no team');
respond(await service.read(id));

console.log('Patch the team alone');
respond(await service.update(id, Object.assign(new UpdateUserDto(), { teamId: team.id })));

console.log('Patch with a team that does not exist');
try {
  await service.update(id, Object.assign(new UpdateUserDto(), { teamId: 99 }));
} catch (error) {
  if (!(error instanceof NotFoundError)) throw error;
  console.log(`  ${error}`);
}

await database.destroy();
