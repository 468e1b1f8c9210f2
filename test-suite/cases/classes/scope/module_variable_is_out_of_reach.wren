//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.error
var rate = 3
class Meter {
  construct new() {}
  fare { rate } //! runtime error: Meter does not implement 'rate'.
}
Meter.new().fare
