//@ rule: range.class.sequence-methods
System.print((0..9).contains(4.5)) //> false
System.print((0.5..9).contains(4.5)) //> true
System.print((0.5..9).contains(4)) //> false
