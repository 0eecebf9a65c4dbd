/** An exact number, so that ⌊u/4 − t/2⌋ and ⌊y/3 × 3⌋ never suffer from rounding. The denominator is positive. */
export class Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    if (denominator === 0n) throw new DivisionByZero();
    this.numerator = denominator < 0n ? -numerator : numerator;
    this.denominator = denominator < 0n ? -denominator : denominator;
  }

  get isWhole(): boolean {
    return this.numerator % this.denominator === 0n;
  }

  plus(other: Fraction): Fraction {
    return new Fraction(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  negated(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  times(other: Fraction): Fraction {
    return new Fraction(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Fraction): Fraction {
    return new Fraction(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  floor(): Fraction {
    const truncated = this.numerator / this.denominator;
    return new Fraction(this.numerator < 0n && !this.isWhole ? truncated - 1n : truncated);
  }

  mod(other: Fraction): Fraction {
    return this.plus(other.times(this.over(other).floor()).negated());
  }

  toNumber(): number {
    return Number(this.numerator) / Number(this.denominator);
  }
}

export class DivisionByZero extends Error {}
