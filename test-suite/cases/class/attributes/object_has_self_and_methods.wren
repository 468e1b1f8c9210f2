//@ rule: attributes.runtime.self, attributes.runtime.methods
#!stable
class Gauge {
  #!unit = bar
  pressure { 2 }
}
for (entry in Gauge.attributes.self[null]) System.print(entry) //> stable:[null]
for (entry in Gauge.attributes.methods["pressure"][null]) System.print(entry) //> unit:[bar]
