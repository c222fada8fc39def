import { MaxMarginError } from "@maxmargin/core";

/** The packages that only some users install. */
interface Optional {
  koffi: typeof import("koffi");
  bullmq: typeof import("bullmq");
  ioredis: typeof import("ioredis");
}

const INSTALLS = { koffi: "koffi", bullmq: "bullmq ioredis", ioredis: "bullmq ioredis" };

/** Imports a package by a name in a variable, so that bundlers neither demand nor inline it. */
export async function importOptional<Name extends keyof Optional>(
  name: Name,
): Promise<Optional[Name]> {
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  } catch (cause) {
    throw new MaxMarginError(
      "BACKEND_UNAVAILABLE",
      `This needs the package ${name}, which could not be loaded. Run: npm install ${INSTALLS[name]}`,
      { cause },
    );
  }
}
