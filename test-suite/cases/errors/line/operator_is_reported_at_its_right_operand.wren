//@ rule: errors.line.last-token, num.arithmetic.operand-type
// The first addition works and the second does not.
var sum = 1 +
  2 +
  null + //! runtime error: Right operand must be a number.
  4
