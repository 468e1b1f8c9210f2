//@ rule: attributes.runtime.self, attributes.runtime.methods
#!stable
class Gauge {
  #!unit = bar
  pressure { 2 }
}
System.print(Gauge.attributes.self[null].toList) //> [stable:[null]]
System.print(Gauge.attributes.methods["pressure"][null].toList) //> [unit:[bar]]
