//@ rule: values.literal.number
System.print(18446744073709551616 == 4294967296 * 4294967296) //> true
System.print(100000000000000000000 == 1e20) //> true
