/**
 * Starts each step before it waits for the one before, so that the device computes one piece while
 * the CPU sends the next and unpacks the last. Durdanovic et al. (2012), "Massive SVM
 * parallelization using hardware accelerators", hide their transfers in this way.
 */
export async function overlapped<Item>(
  items: Iterable<Item>,
  step: (item: Item) => Promise<void>,
): Promise<void> {
  let last: Promise<void> | undefined;
  for (const item of items) {
    const next = step(item);
    // If the last step fails, that failure is reported, and this one's must not go unhandled.
    next.catch(() => {});
    await last;
    last = next;
  }
  await last;
}
