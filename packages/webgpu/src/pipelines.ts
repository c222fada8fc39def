const compiled = new WeakMap<GPUDevice, Map<string, Promise<GPUComputePipeline>>>();

/** Compiles a shader whose entry point is `main`, once for each device. */
export function pipelineFor(device: GPUDevice, code: string): Promise<GPUComputePipeline> {
  const pipelines = compiled.get(device) ?? new Map<string, Promise<GPUComputePipeline>>();
  const pipeline = pipelines.get(code) ?? compile(device, code);
  compiled.set(device, pipelines.set(code, pipeline));
  return pipeline;
}

async function compile(device: GPUDevice, code: string): Promise<GPUComputePipeline> {
  // The module's error quotes the faulty line. The pipeline's says only that the module is invalid.
  device.pushErrorScope("validation");
  const module = device.createShaderModule({ code });
  const fault = await device.popErrorScope();
  if (fault) throw new SyntaxError(fault.message);
  return device.createComputePipelineAsync({
    layout: "auto",
    compute: { module, entryPoint: "main" },
  });
}
