//@ rule: values.literal.null-and-booleans, bool.to-string.keyword
System.print(true) //> true
System.print(false) //> false
