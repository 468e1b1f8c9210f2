//@ rule: range.class.equality
System.print((0..1) == (-0..1)) //> true
System.print((1..0) == (1..-0)) //> true
System.print((0..1 / 0) == (0..2 / 0)) //> true
