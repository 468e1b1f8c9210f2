//@ rule: calls.dispatch.receiver-class, calls.missing.error
for (value in [-1, -2, "three"]) {
  System.print(value.abs) //! runtime error: String does not implement 'abs'.
}
//> 1
//> 2
