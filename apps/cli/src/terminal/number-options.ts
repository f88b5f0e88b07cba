import { InvalidArgumentError } from 'commander';

type Parser = (text: string) => number;

function numberThat(holds: (value: number) => boolean, requirement: string): Parser {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`It must be ${requirement}.`);
  };
}

export const positiveNumber: Parser = numberThat((value) => value > 0, 'a number above 0');

export function wholeNumber(least: number, most = Infinity): Parser {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  return numberThat((value) => Number.isInteger(value) && value >= least && value <= most, `a whole number ${range}`);
}

export const seedNumber: Parser = wholeNumber(0, 2 ** 31 - 1);
