// Imports nothing, since the lbsl function bundles it.

const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  409: "Conflict",
  413: "Content Too Large",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
  503: "Service Unavailable",
} as const;

export type ErrorStatus = keyof typeof TITLES;

interface Extras {
  /** More members for the body. */
  readonly members?: Readonly<Record<string, string | number>>;
  readonly headers?: Readonly<Record<string, string>>;
}

/** A refusal, in the form of RFC 9457. Its message is written for the caller. */
export class HttpError extends Error {
  override readonly name: string = "HttpError";
  readonly status: ErrorStatus;
  readonly headers: Record<string, string>;
  readonly body: string;

  constructor(status: ErrorStatus, detail: string, { members, headers }: Extras = {}) {
    super(detail);
    this.status = status;
    this.headers = { "Content-Type": "application/problem+json", ...headers };
    this.body = JSON.stringify({ title: TITLES[status], status, detail, ...members });
  }
}
