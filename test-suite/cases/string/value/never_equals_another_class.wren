//@ rule: string.value.equality
System.print(["1" == 1, "true" == true, "null" == null]) //> [false, false, false]
System.print(["" == false, "a" == ["a"], "String" == String]) //> [false, false, false]
System.print("1" != 1) //> true
