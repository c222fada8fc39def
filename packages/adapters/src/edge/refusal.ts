import { type ErrorCode, isMaxMarginError, MaxMarginError } from "@maxmargin/core";

/** A fault of the request, with the status that reports it. */
export class Refusal extends MaxMarginError {
  readonly status: number;

  constructor(status: number, code: ErrorCode, message: string) {
    super(code, message);
    this.status = status;
  }
}

/** What a model throws when the request is at fault, and not the server. */
const FAULTS_OF_REQUESTS: readonly ErrorCode[] = [
  "INVALID_DATA",
  "INVALID_OPTION",
  "NUMERICAL_FAILURE",
  "TOO_LARGE",
  "UNSUPPORTED",
];

/** A JSON response that no browser will take for a page, whatever labels it holds. */
export function respond(status: number, body: unknown): Response {
  const headers = new Headers({
    "content-type": "application/json",
    "x-content-type-options": "nosniff",
  });
  if (status === 405) headers.set("allow", "GET, HEAD, POST");
  return new Response(JSON.stringify(body), { status, headers });
}

/** The 4xx response for an error that the request caused. Any other error is thrown again. */
export function refuse(error: unknown): Response {
  if (!isMaxMarginError(error)) throw error;
  const { code, message } = error;
  if (error instanceof Refusal) return respond(error.status, { error: { code, message } });
  if (FAULTS_OF_REQUESTS.includes(code)) return respond(422, { error: { code, message } });
  throw error;
}
