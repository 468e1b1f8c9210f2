//@ rule: sequence.map.elements
var adders = (1..3).map {|n| Fn.new {|m| m + n } }.toList
System.print(adders.map {|f| f.call(10) }.toList) //> [11, 12, 13]
