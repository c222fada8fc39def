/** Makes `object[method]` tell `observe` of each call, and of its result. */
function tap(object, method, observe) {
  const original = object[method].bind(object);
  object[method] = (...args) => {
    const result = original(...args);
    observe(result, ...args);
    return result;
  };
}

/**
 * Counts what passes through a real `GPUDevice`, and changes nothing. `onReadBack` is told the number
 * of each read-back as it is asked for.
 */
export function watchTraffic(device, onReadBack = () => {}) {
  const counts = {
    dispatches: 0,
    readBacks: 0,
    bytesSent: 0,
    bytesRead: 0,
    largestStorage: 0,
    liveBuffers: 0,
  };
  const STORAGE = 128;
  tap(device, "createBuffer", (buffer, { size, usage }) => {
    counts.liveBuffers++;
    if (usage & STORAGE) counts.largestStorage = Math.max(counts.largestStorage, size);
    tap(buffer, "destroy", () => counts.liveBuffers--);
    tap(buffer, "mapAsync", (_, _mode, _offset, bytes) => {
      counts.bytesRead += bytes;
      onReadBack(++counts.readBacks);
    });
  });
  tap(device, "createBindGroup", () => counts.dispatches++);
  // Dawn makes a new object each time that the queue is asked for.
  const { queue } = device;
  Object.defineProperty(device, "queue", { value: queue });
  tap(queue, "writeBuffer", (_, _buffer, _offset, data) => {
    counts.bytesSent += data.byteLength;
  });
  return counts;
}
