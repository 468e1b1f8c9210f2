//@ rule: values.literal.null-and-booleans
System.print([null, true, false]) //> [null, true, false]
System.print([true == false, false == null, null == null]) //> [false, false, true]
