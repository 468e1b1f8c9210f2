//@ rule: values.literal.number
// Multiplying the rounded 1.1 by 100 gives a different double.
System.print([1.1e2 == 110, 1.1 * 100 == 110]) //> [true, false]
