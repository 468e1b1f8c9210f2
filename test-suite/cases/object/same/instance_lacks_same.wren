//@ rule: object.same.only-on-object
System.print(Object.same("a", "a")) //> true
"a".same("a", "a") //! runtime error: String does not implement 'same(_,_)'.
