//@ rule: object.root.only-listed
var seen = true
System.print(-seen) //! runtime error: Bool does not implement '-'.
