//@ rule: values.literal.string
System.print("null") //> null
System.print("var while class") //> var while class
