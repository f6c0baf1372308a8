import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { MAX_MINUTES } from "../../judge/interviews/limits.js";
import { minutesIn, minutesText } from "../../judge/text/durations.js";

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

interface TextProps extends FieldProps<string> {
  readonly placeholder?: string;
  readonly type?: "text" | "password" | "search" | "datetime-local";
  readonly required?: boolean;
  /** To choose from, though any other text will do. */
  readonly suggestions?: readonly string[];
}

export function TextField({ label, onChange, type = "text", suggestions, ...input }: TextProps): JSX.Element {
  const id = useId();
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...input}
        // Preact types each kind of input apart, and takes no union of them.
        type={type as "text"}
        list={suggestions && id}
        autocomplete="off"
        autocapitalize="off"
        onInput={(event) => onChange((event.target as HTMLInputElement).value)}
      />
      {suggestions && (
        <datalist id={id}>
          {suggestions.map((text) => (
            <option value={text} />
          ))}
        </datalist>
      )}
    </label>
  );
}

export function LongTextField({ label, value, onChange }: FieldProps<string>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        rows={4}
        value={value}
        onInput={(event) => onChange((event.target as HTMLTextAreaElement).value)}
      />
    </div>
  );
}

/** `options` gives each value its label. */
export function SelectField<T extends string>(
  props: FieldProps<T> & { options: Readonly<Record<T, string>> },
): JSX.Element {
  const { label, value, onChange, options } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange((event.target as HTMLSelectElement).value as T)}>
        {Object.entries<string>(options).map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </div>
  );
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange((event.target as HTMLInputElement).checked)}
      />
      {label}
    </label>
  );
}

/** A form's submit handler that stays on the page. */
export function onSubmit(action: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    action();
  };
}

/** Checked here, since the server's refusal would name a field of its JSON and not the one on the page. */
export function numberIn(label: string, typed: string, most: number, { mayBeZero = false } = {}): number {
  const number = typed.trim() === "" ? Number.NaN : Number(typed.replace(",", "."));
  if ((mayBeZero ? number >= 0 : number > 0) && number <= most) return number;
  throw new Error(`${label} must be a number ${mayBeZero ? "from 0 to" : "over 0, up to"} ${most}.`);
}

export function lengthIn(typed: string): number {
  const minutes = minutesIn(typed);
  if (minutes > 0 && minutes <= MAX_MINUTES) return minutes;
  throw new Error(`Minutes must be a number over 0, or a length such as 2h or 3d, up to ${minutesText(MAX_MINUTES)}.`);
}
