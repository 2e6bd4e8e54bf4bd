import { toActivity } from './converters/to-activity.js';
import { toIssue } from './converters/to-issue.js';
import { toPullRequest } from './converters/to-pull-request.js';
import { toPush } from './converters/to-push.js';
import type { Delivery } from './load-deliveries.js';
import type { Activity, Commit, Issue, PullRequest, Push } from './models.js';

export interface Imported {
  activities: Activity[];
  issues: Issue[];
  pullRequests: PullRequest[];
  pushes: Push[];
  commits: Commit[];
}

/** Makes an activity of every delivery, and a fuller model of each issue, pull request and push. */
export function importDeliveries(deliveries: readonly Delivery[]): Imported {
  const activities = deliveries.map(toActivity);
  const imported: Imported = { activities, issues: [], pullRequests: [], pushes: [], commits: [] };
  for (const { name, payload } of deliveries) {
    if (name === 'issues') {
      imported.issues.push(toIssue(payload.issue));
    } else if (name === 'pull_request') {
      imported.pullRequests.push(toPullRequest(payload.pull_request));
    } else if (name === 'push') {
      const { primary, additional } = toPush(payload);
      imported.pushes.push(primary);
      imported.commits.push(...additional);
    }
  }
  return imported;
}
