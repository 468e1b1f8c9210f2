//@ rule: string.search.argument-type
var comma = 44
System.print("a,b".indexOf(String.fromByte(comma))) //> 1
"a,b".indexOf(comma) //! runtime error: Argument must be a string.
