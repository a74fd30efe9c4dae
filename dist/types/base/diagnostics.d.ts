import type { SendResult } from './result.js';
/** Where a problem is: a path relative to the root, and a line counted from 1. */
export interface Place {
    file?: string | undefined;
    line?: number | undefined;
}
export interface Diagnostic extends Place {
    severity: 'error' | 'warning';
    message: string;
}
/** Bad input, or mail that was not accepted. `diagnostics` holds every problem that was found. */
export declare class InkpostError extends Error {
    readonly name = "InkpostError";
    readonly diagnostics: Diagnostic[];
    /** When `send` throws: who got the message and who did not. */
    result?: SendResult;
    constructor(diagnostics: Diagnostic[]);
}
/** Something is missing or empty. Unlike other mistakes, this one may be expected, or have a fallback. */
export declare class Absent extends InkpostError {
    constructor(message: string, place?: Place);
}
/** For a file other than the source, whose absence is a mistake and never a week with nothing to send. */
export declare function refuseEvenIfAbsent(error: unknown): never;
export declare function isError(diagnostic: Diagnostic): boolean;
export declare function describe({ file, line, message }: Diagnostic): string;
export declare function refuse(message: string, place?: Place): never;
export declare function messageOf(error: unknown): string;
/** For a front: what to say of an error that no input explains. */
export declare function describeBug(error: unknown): string;
export declare function codeOf(error: unknown): string | undefined;
/** Quotes a user's value on one short line. */
export declare function quote(value: string): string;
