//@ rule: newlines.statement.separator
var stores = []
stores.add("flour")
stores.add("lard")
System.print(stores) //> [flour, lard]
