import { outline, preview } from './glance';

/** What a worker can do without a job. Each takes one argument and a progress callback, which throws to cancel. */
export const TASKS = { outline, preview };

export type Tasks = typeof TASKS;
