//@ rule: lexical.source.final-newline
System.print(1 + 1) //> 2
/* No newline follows this comment. */