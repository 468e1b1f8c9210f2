//@ rule: attributes.runtime.values
var Depth = 40
#!limit = Depth
#!limit = Undeclared
class Diver {}
System.print(Diver.attributes.self[null]["limit"]) //> [Depth, Undeclared]
