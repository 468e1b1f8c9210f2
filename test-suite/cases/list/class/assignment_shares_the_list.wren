//@ rule: values.kind.shared
var mine = ["oar"]
var yours = mine
yours.add("sail")
System.print(mine) //> [oar, sail]
yours = []
System.print(mine) //> [oar, sail]
