//@ rule: sequence.reduce.unseeded
System.print([64, 4, 2].reduce {|a, b| a / b }) //> 8
System.print([64, 4].reduce {|a, b| a / b }) //> 16
