import { InputError } from '../engine/inputError';
import { checkIntegrity } from './integrity';
import { type Workspace, workspaceSchema } from './model';

/** Files, links and browser storage all carry this. A new version needs a migration here and a frozen sample in the tests. */
export const FORMAT_VERSION = 1;

export class NewerVersionError extends InputError {}

export function checkVersion(version: unknown): void {
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new NewerVersionError(
      `it was saved by a newer Elbowroom (format ${version}; this one reads format ${FORMAT_VERSION}). Reload to update, then try again.`,
    );
  }
  if (version !== FORMAT_VERSION) throw new InputError(`version: expected ${FORMAT_VERSION}.`);
}

/** The one way in for a workspace that was stored anywhere. */
export function restoreWorkspace(version: unknown, content: unknown): Workspace {
  checkVersion(version);
  const parsed = workspaceSchema.safeParse(content);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const place = issue.path
      .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
      .join('');
    throw new InputError(`${place.slice(1) || 'workspace'}: ${causeOf(issue)}.`);
  }
  checkIntegrity(parsed.data);
  return parsed.data;
}

type Issue = NonNullable<ReturnType<typeof workspaceSchema.safeParse>['error']>['issues'][number];

function causeOf(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `expected ${issue.expected === 'int' ? 'a whole number' : issue.expected}`;
    case 'unrecognized_keys':
      return `unknown key "${issue.keys[0]}"`;
    case 'invalid_value':
      return `expected one of ${issue.values.join(', ')}`;
    case 'invalid_format':
      return `expected ${issue.message}`;
    case 'too_big':
      return `over the limit of ${issue.maximum}`;
    case 'too_small':
      return `expected at least ${issue.minimum}`;
    default:
      return 'not in the expected form';
  }
}
