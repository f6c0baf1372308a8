import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, withClient } from "../judge-client.js";
import { remoteOption, shortText } from "../options.js";
import { print } from "../output.js";

interface MarkFlags extends ClientFlags {
  reason?: string;
  clear?: boolean;
}

function pointsIn(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 100.");
}

async function mark(id: string, points: number | undefined, { reason, clear, ...flags }: MarkFlags): Promise<void> {
  const given = points !== undefined && reason !== undefined ? { points, reason } : undefined;
  if (clear ? points !== undefined || reason !== undefined : given === undefined)
    throw new InputError("give either the points with a --reason, or --clear");
  await withClient(flags, async (client) => {
    const { candidate, correction, score } = await client.amendEntry(id, { mark: given ?? null });
    const cleared = `The mark is taken away, and ${score === undefined ? "there is no score" : `${score} counts`}.`;
    print(printableLine(`${candidate}: ${clear ? cleared : correction}`));
  });
}

export function addMark(program: Command): void {
  program
    .command("mark")
    .description("give a score by hand; the judge's own stays beside it")
    .argument("<id>", "a record or an invite, from lbs rounds, lbs history or lbs invites")
    .argument("[points]", "from 0 to 100", pointsIn)
    .option("--reason <text>", "why. It is shown with the score, in the candidate's feedback too", shortText)
    .option("--clear", "take the mark away")
    .addOption(remoteOption())
    .action(mark);
}
