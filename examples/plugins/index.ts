export { adatron } from "./adatron.js";
export { type CauchyOptions, cauchy } from "./cauchy.js";
export { chiSquared } from "./chi-squared.js";
export { randomPartner } from "./random-partner.js";
