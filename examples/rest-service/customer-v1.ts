// Version 1 of the API has a flat address, and no `created_at`.

import {
  createAsyncPair,
  createConverter,
  createPair,
  updateOf,
  validated,
} from 'mapwright/strict';
import { z } from 'zod';
import {
  type Address,
  type CustomerDraft,
  type CustomerRow,
  input as latestInput,
  password,
  profile,
} from './customer.js';

const { address, ...unchanged } = latestInput.shape;
const input = z.strictObject({ ...unchanged, ...address.shape });

const flatAddress = createPair<z.infer<typeof address>, Address>()(({ field }) => [
  field('addrCity', 'city'),
  field('addrZip', 'zip'),
]);

const customer = createAsyncPair<z.infer<typeof input>, CustomerDraft>()(({ include }) => [
  include(profile),
  include(flatAddress),
  include(password),
]);

const view = createConverter<CustomerRow>()(({ include, copy }) => [
  copy('id'),
  include(profile.reverse),
  include(flatAddress.reverse),
]);

export const customerApiV1 = {
  view,
  create: validated(customer, { input }),
  update: updateOf(customer, { input }),
};
