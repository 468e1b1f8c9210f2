//@ rule: range.class.sequence-methods
System.print((0..4).where {|n| (1..3).contains(n) }.toList) //> [1, 2, 3]
System.print((0..4).where {|n| (1...3).contains(n) }.toList) //> [1, 2]
System.print((0..4).where {|n| (3...1).contains(n) }.toList) //> [2, 3]
