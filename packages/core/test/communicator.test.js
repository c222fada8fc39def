import { localRanks } from "@maxmargin/core";
import { expect, test } from "vitest";

test("every rank sees the same collectives", async () => {
  const results = await Promise.all(
    localRanks(3).map(async (link) => {
      const own = () => Float64Array.of(link.rank + 1);
      const [total, least] = [own(), own()];
      await link.allReduce(total, "sum");
      await link.allReduce(least, "min");
      const gathered = (await link.allGather(own())).map(([value]) => value);
      return [
        ...total,
        ...least,
        ...(await link.broadcast(own(), 1)),
        gathered,
        ...(await link.shift(own())),
      ];
    }),
  );
  expect(results).toEqual([3, 1, 2].map((previous) => [6, 1, 2, [1, 2, 3], previous]));
});

test("a rank that fails releases those that wait for it", async () => {
  const [first, second] = localRanks(2);
  const waiting = first.allGather(Float64Array.of(1));
  second.abort("out of memory");
  await expect(waiting).rejects.toThrow("Rank 1 failed: out of memory");
});
