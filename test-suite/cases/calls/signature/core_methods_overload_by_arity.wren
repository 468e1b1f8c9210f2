//@ rule: calls.signature.arity
System.print("banana".indexOf("a")) //> 1
System.print("banana".indexOf("a", 2)) //> 3
for (element in [1, 2]) System.print(element)
//> 1
//> 2
for (element in [1, 2]) System.print(element)
//> 1
//> 2
