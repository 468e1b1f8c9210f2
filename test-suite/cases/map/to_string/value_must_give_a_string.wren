//@ rule: map.to-string.part-type
class Gauge {
  construct new(reading) { _reading = reading }
  toString { _reading }
}
System.print({1: Gauge.new("9")}) //> {1: 9}
System.print({1: Gauge.new(9)}) //! runtime error: Right operand must be a string.
