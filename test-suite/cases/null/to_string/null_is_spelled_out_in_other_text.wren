//@ rule: null.to-string.keyword
System.print("got %(null)") //> got null
for (element in [null, null]) System.print(element)
//> null
//> null
