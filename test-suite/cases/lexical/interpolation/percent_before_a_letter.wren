//@ rule: lexical.interpolation.bare-percent
//! compile error at line 4
System.print("\%d knots")
System.print("%d knots")
