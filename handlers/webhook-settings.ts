// Only the operator sets the address: no request can.

import { InputError } from "../judge/errors/input-error.js";

export interface WebhookSettings {
  readonly url: string;
  /** In base64, with or without "whsec_" before it. Without one, posts are not signed. */
  readonly secret?: string;
}

/** Neither value is ever quoted: the address of a Slack webhook is a secret too. */
export function readWebhookSettings(env: NodeJS.ProcessEnv): WebhookSettings | undefined {
  const [url, secret] = [env.LBS_WEBHOOK_URL?.trim(), env.LBS_WEBHOOK_SECRET?.trim() || undefined];
  if (!url) return undefined;
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!/^https?:$/.test(parsed?.protocol ?? "") || parsed?.username || parsed?.password) {
    throw new InputError("LBS_WEBHOOK_URL must start with https:// or http://, and hold no user name or password");
  }
  if (secret && !/^(whsec_)?(?=.)([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i.test(secret)) {
    throw new InputError("LBS_WEBHOOK_SECRET must be in base64. Make one with: echo whsec_$(openssl rand -base64 24)");
  }
  return { url, secret };
}
