//@ rule: variables.lookup.undefined
// The call begins earlier and ends later.
System.printAll([
  "fine",
  mistyped, //! compile error
  "fine"
])
