// The program's own types. They know nothing of GitHub's payloads, or of Mapwright.

export interface Account {
  id: number;
  login: string;
  isBot: boolean;
}

export interface Repository {
  id: number;
  fullName: string;
  owner: string;
  isPrivate: boolean;
  createdAt?: Date;
}

/** Who did what, and where. Every event gives one. */
export interface Activity {
  event: string;
  action?: string;
  actor?: Account;
  repository?: Repository;
}

/** What issues and pull requests have in common. */
export interface Ticket {
  number: number;
  title: string;
  body: string;
  author: Account;
  assignees: Account[];
  labels: string[];
  milestone?: string;
  createdAt: Date;
  closedAt: Date | null;
}

export interface Issue extends Ticket {
  /** GitHub leaves it out when an issue is pinned or unpinned. */
  state?: 'open' | 'closed';
  commentCount: number;
}

export interface PullRequest extends Ticket {
  state: 'draft' | 'open' | 'merged' | 'closed';
  branches: { from: string; into: string };
  diff: { additions: number; deletions: number; files: number };
  reviewers: string[];
}

export interface Push {
  repository: Repository;
  ref: { kind: 'branch' | 'tag'; name: string };
  change: 'created' | 'deleted' | 'forced' | 'updated';
  pusher: string;
  headSha?: string;
  commitCount: number;
}

export interface Commit {
  sha: string;
  repositoryId: number;
  subject: string;
  author: { name: string; login?: string };
  committedAt: Date;
  files: string[];
}
