//@ rule: class.attributes.getter
#!stable
class Gauge {
  construct new() {}
}
Gauge.new().attributes //! runtime error: Gauge does not implement 'attributes'.
