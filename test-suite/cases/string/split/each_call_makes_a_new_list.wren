//@ rule: string.split.result
var text = "n s"
var first = text.split(" ")
first.add("e")
System.print([first, text.split(" ")]) //> [[n, s, e], [n, s]]
