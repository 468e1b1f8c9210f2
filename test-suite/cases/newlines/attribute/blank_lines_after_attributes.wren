//@ rule: newlines.statement.separator, attributes.placement.class-or-method
#!tonnage = 80

// The attribute above still belongs to the class.

class Trawler {
  #!winch

  haul() {}
}
System.print(Trawler.attributes.self[null].toList) //> [tonnage:[80]]
System.print(Trawler.attributes.methods["haul()"][null].toList) //> [winch:[null]]
