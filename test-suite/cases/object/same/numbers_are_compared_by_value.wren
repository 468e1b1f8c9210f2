//@ rule: object.same.result
System.print(Object.same(6, 2 * 3)) //> true
System.print(Object.same(6, 6.5)) //> false
System.print(Object.same(1 / 0, 2 / 0)) //> true
