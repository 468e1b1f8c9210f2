//@ rule: bool.to-string.keyword
var depth = 3
System.print("deep: %(depth > 2), dry: %(depth == 0)") //> deep: true, dry: false
