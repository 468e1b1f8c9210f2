//@ rule: attributes.runtime.repeats, attributes.runtime.methods
class Cycle {
  #!tag
  #!tag = 2
  #!tag
  run() {}
}
System.print(Cycle.attributes.methods["run()"][null]["tag"]) //> [null, 2, null]
