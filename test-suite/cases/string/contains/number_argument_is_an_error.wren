//@ rule: string.search.argument-type
// Other sequences would answer false.
System.print("route 66".contains("66")) //> true
"route 66".contains(66) //! runtime error: Argument must be a string.
