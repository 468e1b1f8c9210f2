//@ rule: calls.missing.error
System.print(true.toString) //> true
true.blend(1, "b", [3], null, 5) //! runtime error: Bool does not implement 'blend(_,_,_,_,_)'.
