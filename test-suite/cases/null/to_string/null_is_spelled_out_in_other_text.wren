//@ rule: null.to-string.keyword
System.print("got %(null)") //> got null
System.print([null, null].join("-")) //> null-null
