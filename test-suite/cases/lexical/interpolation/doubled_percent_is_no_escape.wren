//@ rule: lexical.interpolation.bare-percent
//! compile error at line 4
var rate = 5
System.print("%(rate)%% more")
