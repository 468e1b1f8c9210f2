//@ rule: classes.inheritance.dynamic-dispatch
class Ordered {
  >(other) { other < this }
  >=(other) { !(this < other) }
}
class Weight is Ordered {
  construct new(kilos) { _kilos = kilos }
  kilos { _kilos }
  <(other) { _kilos < other.kilos }
}
System.print([Weight.new(3) > Weight.new(2), Weight.new(1) >= Weight.new(2)]) //> [true, false]
