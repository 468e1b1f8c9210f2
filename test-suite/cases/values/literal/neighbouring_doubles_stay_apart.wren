//@ rule: values.literal.independent
System.print((1.0000000000000002 - 1) * 2.pow(52)) //> 1
