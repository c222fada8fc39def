import { backendChecks } from "@maxmargin/core/testing";
import { registry } from "@maxmargin/sdk";
import { describeChecks } from "../../../testing/conformance.js";

describeChecks("the backend auto", backendChecks(await registry.get("backend", "auto")));
