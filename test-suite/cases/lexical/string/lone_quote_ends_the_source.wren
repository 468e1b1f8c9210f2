//@ rule: lexical.string.unterminated
//! compile error at line 4
System.print("whole")
"