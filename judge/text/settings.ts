// How a message tells its reader to change a setting. A message may be shown on a page, which has no flags, so it names
// the setting in the words of the page's label. The terminal adds the flag.

const FLAGS = {
  "as the function to call": "--entry",
  "as the language": "--language",
  "as the task": "--task",
  "as the sandbox": "--sandbox",
  "allow slow solutions": "--allow-slow",
  "a command of your own": "--run",
} as const;

const SETTING = new RegExp(Object.keys(FLAGS).join("|"), "g");

export function withFlags(message: string): string {
  return message.replace(SETTING, (words) => `${words} (${FLAGS[words as keyof typeof FLAGS]})`);
}
