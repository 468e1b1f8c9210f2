//@ rule: string.index-of.start-at-length
// Resuming after a match on the last byte is the usual way to meet this.
var text = "a,b,"
var at = text.indexOf(",", 2)
System.print(at) //> 3
text.indexOf(",", at + 1) //! runtime error: Start out of bounds.
