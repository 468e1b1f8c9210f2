//@ rule: object.root.only-listed
// Their bytes can be compared instead.
System.print("a".bytes[0] < "b".bytes[0]) //> true
"a" < "b" //! runtime error: String does not implement '<(_)'.
