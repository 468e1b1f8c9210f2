//@ rule: object.equality.value-types
System.print([null == null, null != null]) //> [true, false]
System.print([null == false, null == 0, null == ""]) //> [false, false, false]
