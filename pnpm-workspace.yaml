packages:
  - .
  - packages/*
  - examples/*
  - bench
  - e2e

verifyDepsBeforeRun: install

# If the tests' own pnpm were hoisted, `npx pnpm@10` would take it for installed, and not find its command.
hoistPattern:
  - "*"
  - "!pnpm"

# These ship ready to use, or have a fallback in plain JavaScript.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - msgpackr-extract
  - protobufjs
  - unrs-resolver
  - webgpu

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - koffi
  - workerd
