import { type Diagnostic, type Place } from './diagnostics.js';
/** Collects diagnostics, each once, so that a run can list all of its problems together. */
export declare class Problems {
    private readonly found;
    private readonly escalated;
    add(diagnostic: Diagnostic): void;
    error(message: string, place?: Place): void;
    warn(message: string, place?: Place): void;
    /** Records the diagnostics of an `InkpostError`, at `place` if they name no file. Any other error is rethrown. */
    record(error: unknown, place?: Place): undefined;
    /** Runs `work`. If it throws an `InkpostError`, records that and returns `undefined`. */
    attempt<Result>(work: () => Result, place?: Place): Result | undefined;
    /** Like `attempt`, for a promise. */
    settle<Result>(work: Promise<Result>, place?: Place): Promise<Result | undefined>;
    /** Turns every warning so far into an error, for `strict`. */
    escalate(): void;
    remove(diagnostics: Diagnostic[]): void;
    get failed(): boolean;
    /** Problems with the options come first, then those of each file in the order of its lines. */
    get all(): Diagnostic[];
    /** Like `all`, for showing: a warning that a file gets on several lines is given once, with a count. */
    get summary(): Diagnostic[];
}
