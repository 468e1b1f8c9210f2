//@ rule: sequence.callback.not-callable
System.print("".any("a")) //> false
"abc".any("a") //! runtime error: String does not implement 'call(_)'.
