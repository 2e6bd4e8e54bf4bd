import type { Issue } from '../../core/error.js';
import { changeIssue } from '../../core/issue-facts.js';
import type { Plan } from '../../core/plan.js';
import { type Program, ProgramBuilder } from '../../engine/program.js';

/**
 * Lays out a plan of the statement form. Its target exists from the start, so that every callback
 * sees it, and a missing required field follows the strategy like any other error.
 */
export function layOutStatements(plan: Plan): Program {
  const builder = new ProgramBuilder(plan);
  builder.addBuild();
  builder.addDefaults();
  builder.addRules('pre');
  builder.addRules('field', 'assign');
  builder.addRules('obj');
  builder.addDefaults();
  builder.addRules('post');
  builder.addRequired({ alwaysThrows: false });
  return { ...builder.finish(), rewordIssue: quoteCause };
}

/** Users of this form expect the text of what they threw in the message. */
function quoteCause(issue: Issue): Issue {
  const { cause, message } = issue;
  const text = (cause as Error | undefined)?.message ?? cause;
  const isNews = typeof text === 'string' && !message.includes(text);
  return isNews ? changeIssue(issue, { message: `${message}: ${text}` }) : issue;
}
