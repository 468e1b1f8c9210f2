//@ rule: attributes.runtime.values
#!on = true
#!off = false
class Switch {}
var plain = Switch.attributes.self[null]
System.print([plain["on"][0] == true, plain["off"][0] == false]) //> [true, true]
