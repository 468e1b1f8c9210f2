//@ rule: attributes.placement.class-or-method, classes.foreign.unbound-method
// The declaration never runs, so nothing has to be bound.
var declare = Fn.new {
  class Deflater {
    #!symbol = deflate
    foreign run(bytes)
    #!symbol = version
    foreign static version
  }
}
System.print("compiled") //> compiled
