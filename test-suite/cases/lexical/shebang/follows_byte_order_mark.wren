#!/usr/local/bin/wren
//@ rule: lexical.shebang.first-line, lexical.bom.skipped
// A byte order mark comes before the interpreter line.
System.print(2 * 21) //> 42
