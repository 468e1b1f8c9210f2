//@ rule: lexical.escape.too-few-digits
//! compile error at line 4
System.print("\u0041" + "b")
var cut = "\u00