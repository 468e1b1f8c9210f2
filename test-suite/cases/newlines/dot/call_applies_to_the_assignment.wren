//@ rule: newlines.dot.leading-after-field-assignment
// The field receives -4, and abs is then called on that result.
class Gauge {
  construct new() {
    var shown = _reading = -4
      .abs
    System.print([shown, _reading]) //> [4, -4]
  }
}
Gauge.new()
