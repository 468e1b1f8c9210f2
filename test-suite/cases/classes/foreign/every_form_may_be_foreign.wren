//@ rule: grammar.class.modifiers
// The declaration never runs, so nothing has to be bound.
if (false) {
  class Device {
    foreign status
    foreign status=(code)
    foreign send(a, b)
    foreign -
    foreign +(other)
    foreign [port]
    foreign [port]=(byte)
    foreign static probe()
    local { "ordinary" }
  }
}
System.print("compiled") //> compiled
