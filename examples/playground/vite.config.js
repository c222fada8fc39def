export default {
  // Relative links let any static host serve dist/ from any folder.
  base: "./",
  // The solvers are imported lazily, which a classic worker cannot do.
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
};
