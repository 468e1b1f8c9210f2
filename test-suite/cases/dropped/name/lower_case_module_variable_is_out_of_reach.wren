//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.class-receiver
var limit = 10
class Gauge {
  static read() { limit } //! runtime error: Gauge metaclass does not implement 'limit'.
}
System.print(limit) //> 10
Gauge.read()
