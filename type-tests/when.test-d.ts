import { createConverter } from 'mapwright';
import { isMatching } from 'ts-pattern';

type Card = { type: 'card'; last4: string };
type Cash = { type: 'cash'; till: string };
const define = createConverter<Card | Cash, { label: string }>();
const isCard = (payment: Card | Cash): payment is Card => payment.type === 'card';

define(({ when }) => [
  when(
    isCard,
    ({ field }) => [field('label', 'last4')],
    ({ field }) => [field('label', 'till')],
  ),
]);
define(({ when }) => [
  when(
    isMatching({ type: 'card' }),
    ({ field }) => [field('label', 'last4')],
    ({ field }) => [field('label', 'till')],
  ),
]);
define(({ field, when }) => [
  when(
    (from): from is Card => from.type === 'card',
    (card) => [card.field('label', (from) => from.last4)],
    [field('label', 'type')],
  ),
]);
// error: the source has no 'till'
define(({ when }) => [when(isCard, ({ field }) => [field('label', 'till')])], { defaults: { label: '' } });
// error: the source has no 'last4'
define(({ field }) => [field('label', 'last4')]);
