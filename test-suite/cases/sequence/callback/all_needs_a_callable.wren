//@ rule: sequence.callback.not-callable
System.print([].all(true)) //> true
[true].all(true) //! runtime error: Bool does not implement 'call(_)'.
