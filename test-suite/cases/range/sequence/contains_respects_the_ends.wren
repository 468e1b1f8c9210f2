//@ rule: range.class.sequence-methods
for (element in (0..4).where {|n| (1..3).contains(n) }) System.print(element)
//> 1
//> 2
//> 3
for (element in (0..4).where {|n| (1...3).contains(n) }) System.print(element)
//> 1
//> 2
for (element in (0..4).where {|n| (3...1).contains(n) }) System.print(element)
//> 2
//> 3
