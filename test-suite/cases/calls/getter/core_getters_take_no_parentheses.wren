//@ rule: calls.getter.call
System.print("harbour".count) //> 7
System.print((9..4).min) //> 4
System.print(6.25.sqrt) //> 2.5
System.print([0].isEmpty) //> false
