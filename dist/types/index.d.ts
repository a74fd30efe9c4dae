import type { Composed, Options, Rendered, Sent } from './library/public.js';
export { type Diagnostic, InkpostError } from './base/diagnostics.js';
export type { Attachment, Composed, Options, Rendered, Sent } from './library/public.js';
/** Renders a source: its subject, HTML, text and inline images. Of a merge, the first message. */
export declare function render(options: Options): Promise<Rendered>;
/** Renders every message of a merge, one at a time, for `for await`. */
export declare function renderAll(options: Options): AsyncIterableIterator<Rendered>;
/** Builds a whole message and its envelope. Of a merge, the first. */
export declare function compose(options: Options): Promise<Composed>;
/** Builds and sends. It throws an `InkpostError` unless the server accepted every recipient. */
export declare function send(options: Options): Promise<Sent>;
