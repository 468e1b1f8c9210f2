//@ rule: range.class.equality
System.print((1..2) == (1...3)) //> false
System.print((1..2) == (1..2.5)) //> false
System.print((0...0) == (1...1)) //> false
