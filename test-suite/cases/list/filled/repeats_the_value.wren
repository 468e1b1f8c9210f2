//@ rule: list.filled.result
System.print(List.filled(1, "x")) //> [x]
System.print(List.filled(4, 0.5)) //> [0.5, 0.5, 0.5, 0.5]
System.print(List.filled(2, null)) //> [null, null]
