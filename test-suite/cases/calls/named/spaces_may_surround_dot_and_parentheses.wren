//@ rule: calls.named.argument-list
System.print("a-b" . replace ( "-" , "+" )) //> a+b
System.print([1, 2].join( )) //> 12
