//@ rule: attributes.runtime.self
#!fuel = coal
#!boiler(fuel = oil)
class Engine {}
var table = Engine.attributes.self
for (entry in table[null]) System.print(entry) //> fuel:[coal]
for (entry in table["boiler"]) System.print(entry) //> fuel:[oil]
