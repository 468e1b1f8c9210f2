//@ rule: string.index-of.start-type
var window = 1..3
System.print("brig".indexOf("i", window.from)) //> 2
"brig".indexOf("i", window) //! runtime error: Start must be a number.
