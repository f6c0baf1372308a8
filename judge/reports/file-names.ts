// Downloads are named after their round or person, so that the wrong one is not sent. It runs in a browser too.

const LONGEST_PART = 60;

/** Letters and digits of any script, with hyphens between. No system takes that for a path or a device. */
export function fileNameOf(kind: string, owner: string, extension: string): string {
  const words = owner.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${[kind, [...words.join("-")].slice(0, LONGEST_PART).join("")].filter(Boolean).join("-")}.${extension}`;
}
