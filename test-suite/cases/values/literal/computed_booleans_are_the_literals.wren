//@ rule: values.literal.null-and-booleans
System.print(Object.same(1 < 2, true)) //> true
System.print(Object.same(!0, false)) //> true
