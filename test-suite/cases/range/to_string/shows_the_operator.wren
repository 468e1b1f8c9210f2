//@ rule: range.to-string.format
System.print((1..20).toString) //> 1..20
System.print((1...20).toString) //> 1...20
