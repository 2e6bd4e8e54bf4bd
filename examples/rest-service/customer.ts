import { isoDateTime } from 'mapwright/codecs';
import {
  createAsyncPair,
  createConverter,
  createPair,
  nullable,
  optional,
  updateOf,
  validated,
} from 'mapwright/strict';
import { minorUnits } from 'mapwright/values';
import { z } from 'zod';
import { hashPassword } from './hash-password.js';
import type { customers, Prefs } from './tables.js';

export const input = z.strictObject({
  name: z.string().trim().min(1),
  email: z.email(),
  address: z.strictObject({ city: z.string().min(1), zip: z.string().min(1) }),
  budget: z.string().nullable().default(null),
  preferences: z.strictObject({ language: z.string(), newsletter: z.boolean().default(false) }),
  password: z.string().min(8).optional(),
});

type Body = z.infer<typeof input>;

export type CustomerRow = typeof customers.$inferSelect;

type Generated = 'id' | 'createdAt' | 'riskScore';

/** The columns that a client writes. An update never has to see the hash. */
export type CustomerDraft = Omit<CustomerRow, Generated | 'passwordHash'> & {
  passwordHash?: string;
};

export type Address = Pick<CustomerRow, 'addrCity' | 'addrZip'>;

const prefs = createPair<Body['preferences'], Prefs>()(({ field }) => [
  field('lang', 'language'),
  field('wantsNews', 'newsletter'),
]);

export const profile = createPair<
  Omit<Body, 'address' | 'password'>,
  Omit<CustomerDraft, keyof Address | 'passwordHash'>
>()(({ copy, field }) => [
  copy('name'),
  field('login', 'email'),
  field('budgetCents', 'budget', nullable(minorUnits(2))),
  field('prefs', 'preferences', prefs),
]);

const address = createPair<Pick<Body, 'address'>, Address>()(({ field }) => [
  field('addrCity', 'address.city'),
  field('addrZip', 'address.zip'),
]);

export const password = createAsyncPair<
  Pick<Body, 'password'>,
  Pick<CustomerDraft, 'passwordHash'>
>()(({ forward, reverse }) => [
  forward.field('passwordHash', 'password', optional(hashPassword)),
  reverse.skip('password'),
]);

const customer = createAsyncPair<Body, CustomerDraft>()(({ include }) => [
  include(profile),
  include(address),
  include(password),
]);

const view = createConverter<CustomerRow>()(({ include, copy }) => [
  copy('id'),
  copy.camel('created_at', isoDateTime.reverse),
  include(profile.reverse),
  include(address.reverse),
]);

const adminView = createConverter<CustomerRow>()(({ include, copy }) => [
  include(view),
  copy.camel('risk_score'),
]);

export const customerApi = {
  view,
  create: validated(customer, { input }),
  update: updateOf(customer, { input }),
};

export const adminCustomerApi = { ...customerApi, view: adminView };
