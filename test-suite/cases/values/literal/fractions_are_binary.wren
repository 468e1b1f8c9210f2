//@ rule: values.literal.number
System.print(0.1 + 0.2 == 0.3) //> false
System.print(0.1 + 0.2 == 0.30000000000000004) //> true
System.print(0.5 + 0.25 == 0.75) //> true
