//@ rule: lexical.comment.line
var lamp = "off"
// This comment ends with a backslash. \
lamp = "on"
System.print(lamp) //> on
