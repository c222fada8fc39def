packages:
  - .
  - packages/*
  - examples/*
  - bench
  - e2e

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - koffi
  - node
  - workerd
