// MPICH's binary interface, which Intel MPI, MVAPICH and Cray MPICH share. Handles are plain integers.

import { MaxMarginError } from "@maxmargin/core";
import type { LibraryHandle } from "koffi";
import { importOptional } from "../optional.ts";

export const WORLD = 0x44000000;
export const DOUBLE = 0x4c00080b;
export const INT = 0x4c000405;
export const OPERATIONS = { max: 0x58000001, min: 0x58000002, sum: 0x58000003 } as const;

const NAMES = ["libmpich.so.12", "libmpi.so.12", "libmpi.12.dylib"];
const MAX_VERSION_BYTES = 8192;

// "i" is an int or a handle, and "p" a pointer, for which a typed array passes its own memory.
const SIGNATURES = {
  Get_library_version: "pp",
  Init: "pp",
  Finalize: "",
  Abort: "ii",
  Comm_rank: "ip",
  Comm_size: "ip",
  Test: "ppp",
  Iallreduce: "ppiiiip",
  Ibcast: "piiiip",
  Iallgather: "piipiiip",
  Iallgatherv: "piipppiip",
  Isend: "piiiiip",
  Irecv: "piiiiip",
} as const;

export type MpiFunction = keyof typeof SIGNATURES;
export type MpiArgument = number | ArrayBufferView | null;

/** Calls `MPI_<name>`. */
export type CallMpi = (name: MpiFunction, ...args: MpiArgument[]) => void;

/** Loads the library, and refuses one whose handles are not MPICH's. */
export async function loadMpi(path: string | undefined): Promise<CallMpi> {
  const library = open(await importOptional("koffi"), path === undefined ? NAMES : [path]);
  const functions = new Map<MpiFunction, (...args: MpiArgument[]) => number>();
  const call: CallMpi = (name, ...args) => {
    const known =
      functions.get(name) ??
      library.func(
        `MPI_${name}`,
        "int",
        [...SIGNATURES[name]].map((kind) => (kind === "i" ? "int" : "void *")),
      );
    functions.set(name, known);
    const code = known(...args);
    if (code !== 0)
      throw new MaxMarginError("WORKER_FAILED", `MPI_${name} failed with the code ${code}.`);
  };
  const version = new Uint8Array(MAX_VERSION_BYTES);
  call("Get_library_version", version, new Int32Array(1));
  if (!new TextDecoder().decode(version).includes("Open MPI")) return call;
  throw new MaxMarginError(
    "UNSUPPORTED",
    "This library is Open MPI, whose binary interface differs. Use MPICH.",
  );
}

function open(koffi: typeof import("koffi"), names: readonly string[]): LibraryHandle {
  let cause: unknown;
  for (const name of names) {
    try {
      return koffi.load(name, { global: true });
    } catch (error) {
      cause = error;
    }
  }
  throw new MaxMarginError(
    "BACKEND_UNAVAILABLE",
    `Cannot load MPI from ${names.join(", ")}. Install MPICH (apt install mpich), or give its library's path in MAXMARGIN_MPI_LIBRARY.`,
    { cause },
  );
}
