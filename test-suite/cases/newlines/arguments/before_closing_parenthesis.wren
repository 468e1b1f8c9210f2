//@ rule: newlines.arguments.skipped
var cube = 2.pow(3

)
System.print(cube) //> 8
