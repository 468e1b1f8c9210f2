//@ rule: lexical.line-ending.only-lf
var state = "kept"
// A CR follows.state = "changed"
System.print(state) //> kept
