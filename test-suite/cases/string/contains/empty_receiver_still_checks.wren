//@ rule: string.search.argument-type
// An empty list accepts anything here.
System.print([].contains(null)) //> false
"".contains(null) //! runtime error: Argument must be a string.
