/** A job's name, in the characters that pg-boss allows. */
export const queueNameOf = (name: string): string => name.replaceAll(/[^\w.-]+/g, '-');
