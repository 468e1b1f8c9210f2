//@ rule: bool.values.two
System.print(Object.same(1 < 2, true)) //> true
System.print(Object.same([1].isEmpty, false)) //> true
