import { isMaxMarginError } from "maxmargin";

/** An error in words. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The first sentence of the library's error. Those after it give advice to programmers. */
export function causeOf({ message }: Error): string {
  return message.split(/(?<=\.) /)[0];
}

/** An error in words for someone who has only this page, and can install nothing. */
export function forVisitors(error: unknown): string {
  if (!isMaxMarginError(error) || error.code !== "BACKEND_UNAVAILABLE") return messageOf(error);
  return `This browser cannot run that backend. ${causeOf(error)} Choose the backend "auto".`;
}
