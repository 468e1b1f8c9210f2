//@ rule: sequence.callback.not-callable
System.print([true].all {|item| item }) //> true
[true].all(true) //! runtime error: Bool does not implement 'call(_)'.
