//@ rule: values.literal.number
System.print(7 / 2) //> 3.5
System.print([3.0.isInteger, 3.type == 3.5.type]) //> [true, true]
