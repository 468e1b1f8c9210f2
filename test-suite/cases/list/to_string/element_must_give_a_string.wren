//@ rule: list.to-string.element-type
class Gauge {
  construct new(reading) { _reading = reading }
  toString { _reading }
}
System.print([Gauge.new("9")]) //> [9]
System.print([Gauge.new(9)]) //! runtime error: Right operand must be a string.
