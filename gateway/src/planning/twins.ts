/** A twin stands for a required field with one set of arguments, in the planner's supergraph and in merged data. */
export const twinName = (field: string, number: number): string => `${field}__req_${number}`;

export const originalName = (name: string): string => name.replace(/__req_\d+$/, '');

export const isTwin = (name: string): boolean => originalName(name) !== name;

export const mentionsTwin = (text: string): boolean => /__req_\d/.test(text);
