//@ rule: bool.values.no-arithmetic
var seen = true
System.print(-seen) //! runtime error: Bool does not implement '-'.
