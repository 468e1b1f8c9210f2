//@ rule: lexical.source.final-newline
// The file has no final newline.
var berth = 12
System.print(berth) //> 12
berth