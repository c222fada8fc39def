import { describe, test } from "node:test";
import { kernelChecks, policyChecks, solverChecks } from "maxmargin/testing";
import { adatron, cauchy, chiSquared, randomPartner } from "../index.js";

const SUITES = {
  cauchy: kernelChecks(cauchy),
  "chi-squared": kernelChecks(chiSquared),
  "random-partner": policyChecks(randomPartner),
  adatron: solverChecks(adatron),
};

for (const [name, checks] of Object.entries(SUITES)) {
  describe(name, () => {
    for (const check of checks) test(check.name, check.run);
  });
}
