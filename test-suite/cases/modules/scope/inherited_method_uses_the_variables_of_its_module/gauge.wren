//@ module
var Unit = "bar"
class Gauge {
  construct new(value) { _value = value }
  reading { "%(_value) %(Unit)" }
}
