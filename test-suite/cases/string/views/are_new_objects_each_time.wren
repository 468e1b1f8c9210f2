//@ rule: string.views.classes
var text = "a"
System.print([text.bytes == text.bytes, text.codePoints == text.codePoints]) //> [false, false]
System.print(text.bytes) //> instance of StringByteSequence
