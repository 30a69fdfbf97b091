#!/usr/bin/env node
import { InputError } from '../engine/inputError';
import { run } from './run';

// A reader such as `head` may close the pipe early; that is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const { output, status } = await run(process.argv.slice(2));
  process.stdout.write(`${output.trimEnd()}\n`);
  process.exitCode = status;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`elbowroom: ${error.message}\n`);
  process.exitCode = 2;
}
