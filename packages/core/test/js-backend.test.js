import { js } from "@maxmargin/core";
import { backendChecks } from "@maxmargin/core/testing";
import { describeChecks } from "../../../testing/conformance.js";

describeChecks("the reference backend", backendChecks(js));
