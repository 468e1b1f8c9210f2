//@ rule: attributes.runtime.only-marked, object.root.only-listed
#!stable
class Gauge {
  construct new() {}
}
Gauge.new().attributes //! runtime error: Gauge does not implement 'attributes'.
