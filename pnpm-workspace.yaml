packages:
  - .
  - packages/*
  - examples/*
  - bench
  - e2e

verifyDepsBeforeRun: install

# This cache drops the binary package that `node` installs for itself, which e2e/ serves to npm.
sideEffectsCache: false

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - koffi
  - node
  - workerd
