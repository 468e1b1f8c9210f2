//@ rule: calls.signature.arity
System.print("banana".indexOf("a")) //> 1
System.print("banana".indexOf("a", 2)) //> 3
System.print([1, 2].join()) //> 12
System.print([1, 2].join("+")) //> 1+2
