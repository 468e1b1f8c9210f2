//@ rule: classes.getter.definition
class Gauge {
  construct new() {}
  level { 3 }
}
System.print(Gauge.new().level) //> 3
Gauge.new().level() //! runtime error: Gauge does not implement 'level()'.
