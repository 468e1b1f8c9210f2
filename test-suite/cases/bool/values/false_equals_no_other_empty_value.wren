//@ rule: bool.values.equality
System.print([false == null, false == 0, false == ""]) //> [false, false, false]
System.print(false != null) //> true
