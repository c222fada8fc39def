/** The source of the function `serve` of pool-thread.ts, with all that it imports. The build makes it. */
export declare const source: string;
