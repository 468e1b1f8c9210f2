//@ rule: sequence.callback.not-callable
System.print("abc".any {|letter| letter == "a" }) //> true
"abc".any("a") //! runtime error: String does not implement 'call(_)'.
