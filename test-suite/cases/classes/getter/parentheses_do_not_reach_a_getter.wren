//@ rule: calls.signature.kinds, calls.missing.error
class Gauge {
  construct new() {}
  level { 3 }
}
System.print(Gauge.new().level) //> 3
Gauge.new().level() //! runtime error: Gauge does not implement 'level()'.
