//@ rule: values.literal.number
System.print(18446744073709551616 == 2.pow(64)) //> true
System.print(1000000000000000000000000) //> 1e+24
