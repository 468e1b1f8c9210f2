//@ rule: lexical.source.final-newline
// The file has no final newline.
System.print("sounding") //> sounding
var fathoms = 2.5e1