//@ rule: newlines.brackets.before-closing
var single = ["oar"

]
System.print(single.count) //> 1
