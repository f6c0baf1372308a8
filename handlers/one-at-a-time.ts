type InTurn = <T>(task: () => Promise<T>) => Promise<T>;

/** Makes a line of tasks, each of which starts when the one before it has ended, well or not. */
export function oneAtATime(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => {});
    return result;
  };
}
