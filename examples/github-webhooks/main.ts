import { toPush } from './converters/to-push.js';
import { excerpt } from './excerpt.js';
import { importDeliveries } from './import-deliveries.js';
import { loadDeliveries } from './load-deliveries.js';
import { printCounts, printHeading, printSideBySide } from './print.js';

const deliveries = loadDeliveries();
const pushes = deliveries.flatMap(({ name, payload }) => (name === 'push' ? [payload] : []));
const push = pushes.find(({ commits }) => commits.length > 0);
if (!push) throw new Error('The example payloads have no push with a commit');

printHeading('A push payload (shortened) beside its result');
const { primary, additional } = toPush(push);
printSideBySide(excerpt(push), { primary, additional });

printHeading('The same payload with a bad ref and a bad date');
const result = toPush.safe({
  ...push,
  ref: 'master',
  repository: { ...push.repository, created_at: '15 May 2019' },
});
if (!result.ok) {
  for (const { type, message, cause, path, sourcePath } of result.error.issues) {
    console.log(
      `${type}: ${message}\n  source: ${sourcePath.join('.')}\n  target: ${path.join('.')}`,
    );
    if (cause instanceof Error) console.log(`  cause:  ${cause.message}`);
  }
}

const imported = importDeliveries(deliveries);
printHeading(
  `Converted ${deliveries.length} payloads of ${new Set(deliveries.map(({ name }) => name)).size} events`,
);
printCounts({
  activities: imported.activities.length,
  issues: imported.issues.length,
  'pull requests': imported.pullRequests.length,
  pushes: imported.pushes.length,
  'commits, added by the pushes': imported.commits.length,
});
