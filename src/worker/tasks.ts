import { outline, preview } from './glance';
import { lookGeometric } from './program';
import { shrink } from './shrink';

/** What a worker can do without a job. Each takes one argument and a progress callback, which throws to cancel. */
export const TASKS = { outline, preview, lookGeometric, shrink };

export type Tasks = typeof TASKS;
