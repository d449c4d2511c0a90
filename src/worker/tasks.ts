import { testCondition } from '../library/debugger/condition';
import { outline, preview, unread } from '../library/input/preview';
import { lookGeometric } from '../library/input/program';
import { shrink } from '../system/shrink';
import { failureVerdict, hints } from './hints';

/** What a worker can do without a job. Each takes one argument and a progress callback, which throws to cancel. */
export const TASKS = { outline, preview, unread, lookGeometric, testCondition, hints, failureVerdict, shrink };

export type Tasks = typeof TASKS;
export type { ShrinkRequest } from '../system/shrink-request';
export type { Hint, Ruling } from './hints';
