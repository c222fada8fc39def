import { definePolicy, type Group } from "maxmargin/plugin";

/** Pairs the variable that most wants to rise with a random one of those that most want to fall. */
export const randomPartner = definePolicy<{ reach: number }>({
  name: "random-partner",
  description: "The worst violator, with a partner drawn from the strong violators.",
  contract: 1,
  capabilities: { picks: "pair" },
  options: {
    reach: {
      description: "How far into the gap a partner's score may lie; 0 is the most violating pair.",
      type: "number",
      minimum: 0,
      exclusiveMaximum: 1,
      default: 0.25,
    },
  },
  start: ({ random }, { reach }) => ({
    select({ score, value, lower, upper, groups }) {
      const gapOf = (group: Group): number => group.highest - group.lowest;
      const group = groups.reduce((a, b) => (gapOf(b) > gapOf(a) ? b : a));
      const limit = group.lowest + reach * gapOf(group);
      const partners: number[] = [];
      let first = group.start;
      for (let i = group.start; i < group.end; i++) {
        if (value[i] < upper[i] && score[i] === group.highest) first = i;
        if (value[i] > lower[i] && score[i] <= limit) partners.push(i);
      }
      return [first, partners[random.below(partners.length)]];
    },
  }),
});
