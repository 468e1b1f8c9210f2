//@ rule: num.range.operand-type
var inner = 2..3
1..inner //! runtime error: Right hand side of range must be a number.
