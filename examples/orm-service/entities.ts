import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import {
  AfterInsert,
  AfterLoad,
  AfterUpdate,
  BeforeInsert,
  BeforeUpdate,
  Column,
  Entity,
  ManyToOne,
  PrimaryGeneratedColumn,
} from 'typeorm';

const deriveKey = promisify<string, string, number, Buffer>(scrypt);

@Entity('teams')
export class Team {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('text')
  name!: string;
}

@Entity('users')
export class User {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('text')
  name!: string;

  @Column('text')
  email!: string;

  /** Plain text from its assignment until the next save, and `salt:hash` from then on. */
  @Column('text')
  password!: string;

  @Column('text', { nullable: true })
  bio!: string | null;

  @ManyToOne(() => Team, { nullable: true, eager: true })
  team!: Team | null;

  #storedPassword?: string;

  /** TypeORM calls this on an instance only: a plain object would be saved with its password as it came. */
  @BeforeInsert()
  @BeforeUpdate()
  async hashPassword(): Promise<void> {
    if (this.password === this.#storedPassword) return;
    const salt = randomBytes(16).toString('hex');
    const hash = await deriveKey(this.password, salt, 32);
    this.password = `${salt}:${hash.toString('hex')}`;
  }

  @AfterLoad()
  @AfterInsert()
  @AfterUpdate()
  rememberStoredPassword(): void {
    this.#storedPassword = this.password;
  }
}
