//@ rule: null.to-string.keyword
var text = null.toString
System.print([text.type, text.count, text == "null", text == null]) //> [String, 4, true, false]
