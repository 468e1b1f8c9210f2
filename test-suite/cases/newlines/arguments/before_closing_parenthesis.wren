//@ rule: newlines.brackets.before-closing
var cube = 2.pow(3

)
System.print(cube) //> 8
