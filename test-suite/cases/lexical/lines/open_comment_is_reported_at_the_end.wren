//@ rule: lexical.lines.unterminated
//! compile error at line 5
System.print("never")
/* begun here
and never closed