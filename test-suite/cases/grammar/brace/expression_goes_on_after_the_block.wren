//@ rule: grammar.brace.block-argument
System.print((1..3).map {|n| n * 2 }.toList[2] + [5].count {|n| n > 1 }) //> 7
