//@ rule: lexical.source.final-newline
// The file has no final newline.
//> moored
System.print("moored")