//@ rule: string.index-of.start-bounds
var text = "brig"
System.print(text.indexOf("b", -4)) //> 0
text.indexOf("b", -5) //! runtime error: Start out of bounds.
