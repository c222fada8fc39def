packages:
  - .
  - packages/*
  - examples/*
  - bench
  - e2e

verifyDepsBeforeRun: install

# This cache drops the binary package that `node` installs for itself, which e2e/ serves to npm.
sideEffectsCache: false

# These ship ready to use, or have a fallback in plain JavaScript.
ignoredBuiltDependencies:
  - msgpackr-extract
  - protobufjs
  - webgpu

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - koffi
  - node
  - workerd
