//@ rule: values.kind.shared
var mine = {}
var yours = mine
Fn.new {|map| map["flag"] = "blue" }.call(yours)
System.print(mine["flag"]) //> blue
