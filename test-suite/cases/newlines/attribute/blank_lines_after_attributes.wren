//@ rule: newlines.statement.separator, attributes.placement.class-or-method
#!tonnage = 80

// The attribute above still belongs to the class.

class Trawler {
  #!winch

  haul() {}
}
for (entry in Trawler.attributes.self[null]) System.print(entry) //> tonnage:[80]
for (entry in Trawler.attributes.methods["haul()"][null]) System.print(entry) //> winch:[null]
