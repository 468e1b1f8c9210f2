//@ rule: attributes.runtime.self
#!fuel = coal
#!boiler(fuel = oil)
class Engine {}
var table = Engine.attributes.self
System.print(table[null].toList) //> [fuel:[coal]]
System.print(table["boiler"].toList) //> [fuel:[oil]]
