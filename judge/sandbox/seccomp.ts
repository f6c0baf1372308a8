// A filter of system calls for bubblewrap and the container, as classic BPF. Namespaces hide the machine; this closes
// what they leave open: memory that no process is charged for, the user's keyring, and sockets that know no namespace.

/** Each call's number on x64 and on arm64. */
const CALLS = {
  add_key: [248, 217],
  request_key: [249, 218],
  keyctl: [250, 219],
  memfd_create: [319, 279],
  memfd_secret: [447, 447],
  shmget: [29, 194],
  semget: [64, 190],
  msgget: [68, 186],
  mq_open: [240, 180],
  unshare: [272, 97],
  setns: [308, 268],
  ptrace: [101, 117],
  bpf: [321, 280],
  perf_event_open: [298, 241],
  userfaultfd: [323, 282],
  io_uring_setup: [425, 425],
  socket: [41, 198],
  // Its flags are out of a filter's sight. The C library falls back to `clone`.
  clone3: [435, 435],
} as const;
/** Where the supervisor is the same user: leaving the process group, and slowing or signalling the supervisor. */
const NEIGHBOUR_CALLS = {
  setsid: [112, 157],
  setpgid: [109, 154],
  setpriority: [141, 140],
  ioprio_set: [251, 30],
  sched_setparam: [142, 118],
  sched_setscheduler: [144, 119],
  sched_setaffinity: [203, 122],
  sched_setattr: [314, 274],
  pidfd_send_signal: [424, 424],
} as const;
/** Their first argument is the process that they act on, where 0 is the caller or its group. */
const AIMED_CALLS = {
  kill: [62, 129],
  tkill: [200, 130],
  tgkill: [234, 131],
  rt_sigqueueinfo: [129, 138],
  rt_tgsigqueueinfo: [297, 240],
  prlimit64: [302, 261],
} as const;
/** With these commands, a descriptor sends signals to a process of the caller's choice. */
const OWNER_COMMANDS = [
  { call: [72, 25], commands: { F_SETOWN: 8, F_SETOWN_EX: 15 } },
  { call: [16, 29], commands: { FIOSETOWN: 0x8901, SIOCSPGRP: 0x8902 } },
] as const;
const CLONE = [56, 220] as const;
const AUDIT_ARCH = [0xc000003e, 0xc00000b7] as const;

const [LOAD, JUMP_IF_EQUAL, JUMP_IF_AT_LEAST, JUMP_IF_ANY_BIT, RETURN] = [0x20, 0x15, 0x35, 0x45, 0x06];
const [CALL_NUMBER, ARCHITECTURE, FIRST_ARGUMENT, SECOND_ARGUMENT] = [0, 4, 16, 24];
const ALLOW = 0x7fff0000;
const FAIL_WITH_ENOSYS = 0x00050000 | 38;
const FAIL_WITH_NO_ERROR = 0x00050000;
const X32_CALLS = 0x40000000;
const SIGN_BIT = 0x80000000;
const CLONE_NEWUSER = 0x10000000;

type Instruction = readonly [code: number, skipIfTrue: number, skipIfFalse: number, operand: number];

const REFUSE: Instruction = [RETURN, 0, 0, FAIL_WITH_ENOSYS];
/** The call does nothing, and seems to succeed. */
const IGNORE: Instruction = [RETURN, 0, 0, FAIL_WITH_NO_ERROR];
const ACCEPT: Instruction = [RETURN, 0, 0, ALLOW];

/** Decides one call by `steps`, which end in a return. */
const rule = (call: number, ...steps: Instruction[]): Instruction[] => [
  [JUMP_IF_EQUAL, 0, steps.length, call],
  ...steps,
];

function neighbourRules(column: 0 | 1, sparedBelow: number): Instruction[] {
  const unlessSpared: Instruction[] = [
    [LOAD, 0, 0, FIRST_ARGUMENT],
    [JUMP_IF_EQUAL, 3, 0, 0],
    [JUMP_IF_ANY_BIT, 1, 0, SIGN_BIT],
    [JUMP_IF_AT_LEAST, 1, 0, sparedBelow],
    REFUSE,
    ACCEPT,
  ];
  const ignoredIfZero = (argument: number): Instruction[] => [[LOAD, 0, 0, argument], ...rule(0, IGNORE), REFUSE];
  return [
    // .NET does not start unless it can give its own threads the cores and the ordinary policy that they have already.
    ...rule(NEIGHBOUR_CALLS.sched_setaffinity[column], ...ignoredIfZero(FIRST_ARGUMENT)),
    ...rule(NEIGHBOUR_CALLS.sched_setscheduler[column], ...ignoredIfZero(SECOND_ARGUMENT)),
    ...Object.values(NEIGHBOUR_CALLS).flatMap((numbers) => rule(numbers[column], REFUSE)),
    ...Object.values(AIMED_CALLS).flatMap((numbers) => rule(numbers[column], ...unlessSpared)),
    ...OWNER_COMMANDS.flatMap(({ call, commands }) => {
      const refusals = Object.values(commands).flatMap((command) => rule(command, REFUSE));
      return rule(call[column], [LOAD, 0, 0, SECOND_ARGUMENT], ...refusals, ACCEPT);
    }),
  ];
}

export interface FilterOptions {
  /** Processes and threads with lower ids are put out of reach, although they are the same user's. */
  readonly sparedBelow?: number;
}

/** Undefined on a processor whose call numbers are not listed here. */
export function seccompFilter({ sparedBelow }: FilterOptions = {}): Buffer | undefined {
  const column = ({ x64: 0, arm64: 1 } as const)[process.arch as "x64" | "arm64"];
  if (column === undefined) return undefined;
  const program: Instruction[] = [
    [LOAD, 0, 0, ARCHITECTURE],
    [JUMP_IF_EQUAL, 1, 0, AUDIT_ARCH[column]],
    REFUSE,
    [LOAD, 0, 0, CALL_NUMBER],
    [JUMP_IF_AT_LEAST, 0, 1, X32_CALLS],
    REFUSE,
    ...Object.values(CALLS).flatMap((numbers) => rule(numbers[column], REFUSE)),
    ...(sparedBelow === undefined ? [] : neighbourRules(column, sparedBelow)),
    ...rule(CLONE[column], [LOAD, 0, 0, FIRST_ARGUMENT], [JUMP_IF_ANY_BIT, 0, 1, CLONE_NEWUSER], REFUSE, ACCEPT),
    ACCEPT,
  ];
  const bytes = Buffer.alloc(8 * program.length);
  program.forEach(([code, skipIfTrue, skipIfFalse, operand], i) => {
    bytes.writeUInt16LE(code, 8 * i);
    bytes.set([skipIfTrue, skipIfFalse], 8 * i + 2);
    bytes.writeUInt32LE(operand, 8 * i + 4);
  });
  return bytes;
}
