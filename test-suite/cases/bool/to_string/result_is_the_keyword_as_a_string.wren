//@ rule: bool.to-string.keyword
System.print(true.toString + "/" + false.toString) //> true/false
System.print([true.toString.count, false.toString.count]) //> [4, 5]
