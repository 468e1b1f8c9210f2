//@ rule: errors.compile.no-type-checks, num.arithmetic.operand-type
// Constant folding must not turn it into a compile error.
System.print("running") //> running
var bad = 2 * true //! runtime error: Right operand must be a number.
