//@ rule: lexical.escape.control
var overprint = "a\rb"
System.print(overprint.bytes.join(" ")) //> 97 13 98
