//@ rule: errors.line.statement-header, calls.missing.error
// The body has lines of its own.
for (digit in 1234) { //! runtime error: Num does not implement 'iterate(_)'.
  System.print(digit)
}
