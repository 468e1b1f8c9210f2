//@ rule: newlines.brackets.before-closing
var text = "a%(2 * 3

)b"
System.print(text) //> a6b
