//@ rule: values.map.fresh
var defaults = Fn.new { {"speed": 5} }
defaults.call()["speed"] = 9
System.print(defaults.call()["speed"]) //> 5
