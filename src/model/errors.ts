/** Input or arguments that cannot be used. The message is for the user and names the cause. */
export class InputError extends Error {}
