//@ rule: string.replace.result
var result = "".replace("a", "b")
System.print([result.type, result.count]) //> [String, 0]
