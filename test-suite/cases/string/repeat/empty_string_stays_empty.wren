//@ rule: string.repeat.result
var nothing = "" * 1000
System.print([nothing.type, nothing.count]) //> [String, 0]
