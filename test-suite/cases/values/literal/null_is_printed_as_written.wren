//@ rule: values.literal.null-and-booleans, null.to-string.keyword
System.print(null) //> null
