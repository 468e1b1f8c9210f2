//@ rule: object.equality.value-types
System.print([false == null, false == 0, false == ""]) //> [false, false, false]
System.print(false != null) //> true
