//@ rule: sequence.callback.not-callable
System.print([1, 2].reduce {|sum, n| sum + n }) //> 3
[1, 2].reduce {|sum, n, index| sum + n } //! runtime error: Function expects more arguments.
