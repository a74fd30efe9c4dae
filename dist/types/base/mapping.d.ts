export type Mapping = Record<string, unknown>;
export declare function isMapping(value: unknown): value is Mapping;
/** Looks up a key that came from a user. Inherited properties such as `constructor` do not count. */
export declare function entryOf<Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined;
