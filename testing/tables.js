// Made-up tables with the columns and the habits of three public ones, and with known causes.

import { draws } from "../bench/lib/generated.js";

function table(rows, seed, makeRow) {
  const random = draws(seed);
  return Array.from({ length: rows }, () => makeRow(random));
}

/** Prices grow with area and grade, and so do their errors. The number of floors does nothing. */
export function houses(rows, seed = 1) {
  return table(rows, seed, ({ uniform, normal }) => {
    const area = Math.round(1900 * Math.exp(0.4 * normal()));
    const grade = 5 + Math.floor(6 * uniform());
    const price = Math.round(250 * area * 1.15 ** (grade - 7) * Math.exp(0.15 * normal()));
    return { price, sqft_living: area, grade, floors: 1 + Math.floor(3 * uniform()) };
  });
}

/** About a quarter leave: those who are new, and have no contract. Gender and charges do nothing. */
export function customers(rows, seed = 1) {
  return table(rows, seed, ({ uniform, normal }) => {
    const tenure = Math.floor(72 * uniform());
    const Contract = ["Month-to-month", "One year", "Two year"][Math.floor(3 * uniform())];
    const urge = (Contract === "Month-to-month" ? 1.2 : 0) - tenure / 30 + 0.8 * normal();
    const gender = uniform() < 0.5 ? "Female" : "Male";
    const MonthlyCharges = Math.round(2000 + 9000 * uniform()) / 100;
    return { gender, tenure, Contract, MonthlyCharges, Churn: urge > 0 ? "Yes" : "No" };
  });
}

/** Torque falls as speed rises, but for the one machine in 25 that fails. */
export function machines(rows, seed = 1) {
  return table(rows, seed, ({ uniform, normal }) => {
    const fails = uniform() < 0.04;
    const load = normal();
    const torque = 40 + 10 * load + 2 * normal() + (fails ? 14 : 0);
    return {
      "Rotational speed [rpm]": Math.round(1500 - 150 * load),
      "Torque [Nm]": Math.round(10 * torque) / 10,
      "Tool wear [min]": Math.floor(250 * uniform()),
      "Machine failure": Number(fails),
    };
  });
}

/** Records without one of their fields, and that field's values. */
export function split(records, label) {
  return {
    x: records.map(({ [label]: _, ...rest }) => rest),
    y: records.map((record) => record[label]),
  };
}

/** Records, none of whose cells needs quotes, as CSV. */
export function toCsv(records) {
  const lines = [Object.keys(records[0]), ...records.map(Object.values)];
  return lines.map((cells) => `${cells.join(",")}\n`).join("");
}
