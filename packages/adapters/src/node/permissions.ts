interface DenoPermissions {
  querySync(request: { name: string; path: string }): { state: string };
}

declare const Deno: { readonly permissions: DenoPermissions } | undefined;

/** Whether Deno would refuse, or ask the user, before it let us create and rename this file. */
export function isOutOfReach(path: string): boolean {
  if (typeof Deno === "undefined") return false;
  const { permissions } = Deno;
  return ["read", "write"].some(
    (name) => permissions.querySync({ name, path }).state !== "granted",
  );
}
