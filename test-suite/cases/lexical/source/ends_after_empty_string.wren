//@ rule: lexical.source.final-newline
// Two quotes at the very end are not the start of a raw string.
System.print("log") //> log
""