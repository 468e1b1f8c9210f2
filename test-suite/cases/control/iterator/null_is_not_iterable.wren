//@ rule: control.iterator.missing-method, errors.line.statement-header
for (group in [[1], null]) {
  for (n in group) System.print(n) //! runtime error: Null does not implement 'iterate(_)'.
}
//> 1
