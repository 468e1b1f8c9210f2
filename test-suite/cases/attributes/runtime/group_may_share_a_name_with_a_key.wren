//@ rule: attributes.runtime.self
#!valve = 1
#!valve(valve = 2)
class Engine {}
var table = Engine.attributes.self
System.print([table[null]["valve"], table["valve"]["valve"], table.count]) //> [[1], [2], 2]
