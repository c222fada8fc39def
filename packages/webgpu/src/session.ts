import { MaxMarginError } from "@maxmargin/core";
import { type Lease, lossOf, messageOf, unavailable } from "./device.ts";
import { pipelineFor } from "./pipelines.ts";
import { PARAMETER_BYTES } from "./shaders/prelude.ts";

// The values of GPUBufferUsage and GPUMapMode, which Dawn under Node does not make global.
const USAGE = { mapRead: 1, copyFrom: 4, copyTo: 8, uniform: 64, storage: 128 } as const;
const MAP_READ = 1;

const ERROR_KINDS: readonly GPUErrorFilter[] = ["validation", "out-of-memory", "internal"];

// Mesa's software driver silently ends every loop once a thread has made 65,535 passes in all.
const EMULATED_STEPS = 60_000;

/** What is sent to a device. */
export type Words = Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;

/** How large the pieces of work may be. */
export interface Limits {
  /** The size of a storage buffer. */
  readonly bytes: number;
  /** The multiply-adds of one dispatch. */
  readonly work: number;
  /** The workgroups along one side of a dispatch. */
  readonly groups: number;
  /** The passes through loops that one thread makes. */
  readonly steps: number;
}

/** One run of a shader. Its parameters are binding 0, and its buffers the bindings from 1 on. */
export interface Dispatch {
  readonly pipeline: GPUComputePipeline;
  readonly parameters: Words;
  readonly buffers: readonly GPUBuffer[];
  /** The second is cut to the limit, so a shader that can exceed it must loop. */
  readonly groups: readonly [x: number, y: number];
}

/** The first `bytes` of a buffer, which are to be read. */
export interface Region {
  readonly buffer: GPUBuffer;
  readonly bytes: number;
  /** Is shown the values, which are gone when it returns. */
  receive(values: Float32Array): void;
}

/**
 * The work of one fit, or one batch of predictions, on a device. It owns every buffer that it makes.
 *
 * Commands run in the order of the calls, so a buffer may be written again as soon as the dispatch
 * that reads it is queued. WebGPU reports failures late: the next `read` throws them.
 */
export class Session {
  readonly limits: Limits;
  readonly #lease: Lease;
  readonly #device: GPUDevice;
  readonly #remedy: string;
  readonly #buffers = new Set<GPUBuffer>();
  readonly #scratch = new Map<string, GPUBuffer>();
  readonly #idleStaging: GPUBuffer[] = [];
  readonly #waiting = new Set<Region>();
  #parameters: GPUBuffer | undefined;
  #checks: Promise<unknown> = Promise.resolve();
  #failure: unknown;

  /** `remedy` ends the message of each failure. */
  constructor(lease: Lease, wanted: Pick<Limits, "bytes" | "work">, remedy: string) {
    const { limits } = lease.device;
    this.#remedy = remedy;
    this.#lease = lease;
    this.#device = lease.device;
    this.limits = {
      bytes: Math.min(wanted.bytes, limits.maxStorageBufferBindingSize, limits.maxBufferSize),
      work: wanted.work,
      groups: limits.maxComputeWorkgroupsPerDimension,
      steps: lease.isEmulated ? EMULATED_STEPS : Infinity,
    };
    lossOf(lease.device);
  }

  /** Compiles a shader. Only a plugin's expression can be at fault. */
  async compile(code: string): Promise<GPUComputePipeline> {
    try {
      return await pipelineFor(this.#device, code);
    } catch (cause) {
      if (!(cause instanceof SyntaxError)) throw this.#explain(cause);
      const message = `The kernel's WGSL expression does not compile: ${cause.message}`;
      throw new MaxMarginError("INVALID_PLUGIN", message, { cause });
    }
  }

  /** The error for work that no tiling can fit to the limits. */
  tooLarge(message: string): MaxMarginError {
    return new MaxMarginError("TOO_LARGE", message + this.#remedy);
  }

  /** A new storage buffer of zeros. */
  allocate(bytes: number): GPUBuffer {
    if (bytes > this.limits.bytes) {
      throw this.tooLarge(
        `One tile of this data takes ${bytes} bytes, and a GPU buffer may hold ${this.limits.bytes}.`,
      );
    }
    return this.#create(bytes, USAGE.storage | USAGE.copyFrom | USAGE.copyTo);
  }

  /** The storage buffer of this name, grown if need be. Its contents are left from its last use. */
  scratch(name: string, bytes: number): GPUBuffer {
    const last = this.#scratch.get(name);
    if (last && last.size >= bytes) return last;
    if (last) this.free(last);
    const roomy = Math.min(
      2 ** Math.ceil(Math.log2(bytes)),
      16 * Math.floor(this.limits.bytes / 16),
    );
    const buffer = this.allocate(Math.max(bytes, roomy));
    this.#scratch.set(name, buffer);
    return buffer;
  }

  /** Sends words to a new buffer, or to the scratch buffer of the given name. */
  upload(words: Words, scratchName?: string): GPUBuffer {
    const bytes = words.byteLength;
    const buffer = scratchName ? this.scratch(scratchName, bytes) : this.allocate(bytes);
    this.write(buffer, [words]);
    return buffer;
  }

  /** Sends pieces to a buffer, one after another from its start. */
  write(buffer: GPUBuffer, pieces: Iterable<Words>): void {
    let offset = 0;
    for (const words of pieces) {
      this.#guard(() => this.#device.queue.writeBuffer(buffer, offset, words));
      offset += words.byteLength;
    }
  }

  /** Sets the first bytes of a buffer to zero. */
  clear(buffer: GPUBuffer, bytes: number): void {
    this.#submit((encoder) => encoder.clearBuffer(buffer, 0, bytes));
  }

  /** Queues a dispatch as a submission of its own, since watchdogs time whole submissions. */
  dispatch({ pipeline, parameters, buffers, groups }: Dispatch): void {
    this.#parameters ??= this.#create(PARAMETER_BYTES, USAGE.uniform | USAGE.copyTo);
    const uniform = this.#parameters;
    this.#submit((encoder) => {
      this.#device.queue.writeBuffer(uniform, 0, parameters);
      const entries = [uniform, ...buffers].map((buffer, binding) => ({
        binding,
        resource: { buffer },
      }));
      const layout = pipeline.getBindGroupLayout(0);
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, this.#device.createBindGroup({ layout, entries }));
      pass.dispatchWorkgroups(groups[0], Math.min(groups[1], this.limits.groups));
      pass.end();
    });
  }

  /** Lets a region come back with the next `read`, unless its buffer is freed first. */
  readLater(region: Region): void {
    this.#waiting.add(region);
  }

  /** Fetches regions in one round trip, as they are when the commands so far have run: all or none. */
  async read(wanted: readonly Region[]): Promise<void> {
    const regions = [...new Set([...wanted, ...this.#waiting])];
    this.#waiting.clear();
    const bytes = regions.reduce((total, region) => total + region.bytes, 0);
    const staging = this.#takeStaging(bytes);
    this.#submit((encoder) => {
      let offset = 0;
      for (const region of regions) {
        encoder.copyBufferToBuffer(region.buffer, 0, staging, offset, region.bytes);
        offset += region.bytes;
      }
    });
    try {
      const mapped = this.#guard(() => staging.mapAsync(MAP_READ, 0, bytes));
      await Promise.all([this.#checks, mapped]);
      if (this.#failure || lossOf(this.#device).info) throw this.#failure;
      const range = staging.getMappedRange(0, bytes);
      let offset = 0;
      for (const region of regions) {
        region.receive(new Float32Array(range, offset, region.bytes / 4));
        offset += region.bytes;
      }
      staging.unmap();
      this.#idleStaging.push(staging);
    } catch (cause) {
      await this.#checks;
      throw this.#explain(cause);
    }
  }

  /** Destroys a buffer, once the commands so far have run. */
  free(buffer: GPUBuffer): void {
    for (const region of this.#waiting) if (region.buffer === buffer) this.#waiting.delete(region);
    if (this.#buffers.delete(buffer)) buffer.destroy();
  }

  /** Destroys every buffer, and the device unless it is the caller's. */
  close(): void {
    for (const buffer of this.#buffers) this.free(buffer);
    this.#lease.end();
  }

  #takeStaging(bytes: number): GPUBuffer {
    const idle = this.#idleStaging.pop();
    if (idle && idle.size >= bytes) return idle;
    if (idle) this.free(idle);
    return this.#create(bytes, USAGE.mapRead | USAGE.copyTo);
  }

  #create(bytes: number, usage: number): GPUBuffer {
    const size = Math.max(16, bytes);
    const buffer = this.#guard(() => this.#device.createBuffer({ size, usage }));
    this.#buffers.add(buffer);
    return buffer;
  }

  #submit(record: (encoder: GPUCommandEncoder) => void): void {
    this.#guard(() => {
      const encoder = this.#device.createCommandEncoder();
      record(encoder);
      this.#device.queue.submit([encoder.finish()]);
    });
  }

  // Scopes never span an `await`, so they catch nothing from others who use the same device.
  #guard<Result>(work: () => Result): Result {
    const note = (fault: unknown): void => {
      this.#failure ??= fault;
    };
    for (const kind of ERROR_KINDS) this.#device.pushErrorScope(kind);
    try {
      return work();
    } catch (cause) {
      throw this.#explain(cause);
    } finally {
      const scopes = ERROR_KINDS.map(() => this.#device.popErrorScope().then(note, note));
      this.#checks = Promise.all([this.#checks, ...scopes]).then(() => undefined);
    }
  }

  #explain(error: unknown): MaxMarginError {
    const { info } = lossOf(this.#device);
    const cause = info ?? this.#failure ?? error;
    const event = info ? "The GPU device was lost" : "The GPU failed";
    return unavailable(
      `${event} (${messageOf(cause).split("\n")[0] || info?.reason}).${this.#remedy}`,
      cause,
    );
  }
}
