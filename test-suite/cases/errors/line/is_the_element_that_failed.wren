//@ rule: errors.line.within-statement, num.arithmetic.operand-type
// The literal spans lines, but the failing operation does not.
var row = [
  1 + 1,
  2 + "2", //! runtime error: Right operand must be a number.
  3 + 3
]
