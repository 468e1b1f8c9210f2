//@ rule: newlines.list.skipped
var single = ["oar"

]
System.print(single.count) //> 1
