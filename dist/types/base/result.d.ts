export interface RecipientResult {
    address: string;
    messageId: string;
    /** `unknown`: the message was sent in full and the server never replied, so it may have arrived. */
    status: 'accepted' | 'rejected' | 'unknown' | 'dry-run';
    /** What the server answered or, if it did not, what went wrong. */
    reply: string;
}
export type Status = 'sent' | 'partial' | 'failed' | 'unknown' | 'dry-run' | 'skipped';
export interface SendResult {
    status: Status;
    /** Counts of recipients. */
    accepted: number;
    /** Those whom this run sent to. With a journal, `accepted` counts earlier runs too. */
    acceptedNow: number;
    rejected: number;
    recipients: RecipientResult[];
    /** Of the first message, if one was built. */
    messageId?: string | undefined;
    /** The ID that the server gave that message in this run, if its reply has one. */
    serverMessageId?: string | undefined;
    subject?: string | undefined;
}
