export type Mapping = Record<string, unknown>;
export declare function isMapping(value: unknown): value is Mapping;
/** Looks up a name that came from a user, for whom `constructor` is no entry. */
export declare function entryOf<Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined;
