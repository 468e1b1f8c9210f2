//@ rule: num.range.operand-type
// There are no open-ended ranges.
for (i in 0..null) { //! runtime error: Right hand side of range must be a number.
  System.print(i)
}
