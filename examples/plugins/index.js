export { adatron } from "./adatron.js";
export { chiSquared } from "./chi-squared.js";
export { randomPartner } from "./random-partner.js";
