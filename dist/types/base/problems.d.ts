import { type Diagnostic, type Place } from './diagnostics.js';
/** Collects diagnostics, each once, so that a run can list all of its problems together. */
export declare class Problems {
    private readonly found;
    add(diagnostic: Diagnostic): void;
    error(message: string, place?: Place): void;
    warn(message: string, place?: Place): void;
    /** Records a refusal, at `place` unless it knows its own. Anything else is a bug, and is thrown on. */
    record(error: unknown, place?: Place): undefined;
    attempt<Result>(work: () => Result, place?: Place): Result | undefined;
    settle<Result>(work: Promise<Result>, place?: Place): Promise<Result | undefined>;
    /** Makes an error of every warning so far. */
    escalate(): void;
    clear(): void;
    get failed(): boolean;
    /** Problems with the options come first, then those of each file in the order of its lines. */
    get all(): Diagnostic[];
}
