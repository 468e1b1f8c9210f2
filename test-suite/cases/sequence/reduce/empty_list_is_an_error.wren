//@ rule: sequence.reduce.empty
System.print([].reduce(0) {|a, b| a + b }) //> 0
[].reduce {|a, b| a + b } //! runtime error: Can't reduce an empty sequence.
