//@ rule: lexical.source.final-newline
// The last line holds a space and a tab.
System.print([]) //> []
 	