//@ rule: values.literal.string
System.print("007") //> 007
System.print("1.50") //> 1.50
