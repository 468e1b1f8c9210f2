//@ rule: control.iterator.missing-method, errors.line.statement-header
for (n in 3) { //! runtime error: Num does not implement 'iterate(_)'.
  System.print(n)
}
