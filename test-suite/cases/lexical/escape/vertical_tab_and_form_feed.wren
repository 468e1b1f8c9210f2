//@ rule: lexical.escape.control
var feeds = "\v\f".bytes
for (element in feeds) System.print(element)
//> 11
//> 12
