//@ rule: values.literal.number
System.print(2.5) //> 2.5
System.print(0.125) //> 0.125
