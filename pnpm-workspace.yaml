packages:
  - .
  - packages/*
  - examples/*
  - bench
  - e2e

verifyDepsBeforeRun: install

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
