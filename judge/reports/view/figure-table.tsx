import type { JSX } from "preact";

/** A small table whose first column names each row and whose others hold figures. */
export function FigureTable({ columns, rows }: { columns: string[]; rows: string[][] }): JSX.Element {
  return (
    <table class="plain">
      <thead>
        <tr>
          {columns.map((column) => (
            <th scope="col">{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>{cells.map((cell, i) => (i === 0 ? <th scope="row">{cell}</th> : <td>{cell}</td>))}</tr>
        ))}
      </tbody>
    </table>
  );
}
