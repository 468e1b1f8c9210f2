//@ rule: values.kind.shared
var stock = Fn.new {|shelf| shelf["jam"] = 2 }
var pantry = {}
stock.call(pantry)
System.print(pantry["jam"]) //> 2
