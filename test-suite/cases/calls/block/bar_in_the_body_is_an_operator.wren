//@ rule: grammar.brace.block-parameters
System.print([1, 2, 4].reduce {|a, b|a|b}) //> 7
System.print([null, 3].reduce {|a, b|a||b}) //> 3
