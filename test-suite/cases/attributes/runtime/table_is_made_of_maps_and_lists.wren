//@ rule: attributes.runtime.self
#!fuel
class Engine {}
var table = Engine.attributes.self
System.print([table.type, table[null].type, table[null]["fuel"].type]) //> [Map, Map, List]
