//@ rule: newlines.dot.leading
// The call applies to the variable alone, not to the sum or the negation.
var drift = -3
var total = -10 + drift
  .abs
var negated = -drift
  .abs
System.print([total, negated]) //> [-7, -3]
