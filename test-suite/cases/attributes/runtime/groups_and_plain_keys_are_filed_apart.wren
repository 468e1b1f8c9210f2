//@ rule: attributes.runtime.self
#!fuel = coal
#!boiler(fuel = oil)
class Engine {}
var table = Engine.attributes.self
System.print(table[null]) //> {fuel: [coal]}
System.print(table["boiler"]) //> {fuel: [oil]}
