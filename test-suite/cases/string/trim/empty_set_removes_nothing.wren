//@ rule: string.trim.characters, string.trim.start, string.trim.end
var text = " é "
System.print([text.trim("") == text, text.trimStart("") == text, text.trimEnd("") == text]) //> [true, true, true]
System.print("".trim("") == "") //> true
