//@ rule: map.values.elements
var map = {"a": [], "b": []}
map.values.each {|list| list.add("seen") }
System.print([map["a"], map["b"]]) //> [[seen], [seen]]
