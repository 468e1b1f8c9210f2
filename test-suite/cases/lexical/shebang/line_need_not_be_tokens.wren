#!/opt/wren --home=$HOME; @all \
//@ rule: lexical.shebang.first-line
// None of those bytes is an error, and the backslash joins nothing.
System.print("cast off") //> cast off
