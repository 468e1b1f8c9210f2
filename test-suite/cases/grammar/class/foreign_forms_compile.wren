//@ rule: grammar.class.modifiers
// The function is never called, so nothing has to be bound.
var declare = Fn.new {
  foreign class Socket {
    foreign static open(port)
    foreign timeout=(seconds)
    foreign [index]
    foreign +(other)
    foreign !
  }
}
System.print(declare.arity) //> 0
