//@ rule: control.iterator.missing-method
for (n in 3) { //! runtime error: Num does not implement 'iterate(_)'.
  System.print(n)
}
