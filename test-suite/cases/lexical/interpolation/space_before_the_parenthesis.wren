//@ rule: lexical.interpolation.bare-percent
//! compile error at line 4
System.print("%(1 + 1)")
System.print("% (1 + 1)")
