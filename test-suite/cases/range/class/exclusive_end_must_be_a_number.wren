//@ rule: num.range.operand-type
var end
0...end //! runtime error: Right hand side of range must be a number.
