//@ rule: modules.scope.home
// The subclass and its superclass each see their own Unit, and their own field.
import "./gauge" for Gauge
var Unit = "psi"
class TyreGauge is Gauge {
  construct new() {
    super(2)
    _value = 29
  }
  reading { "%(super.reading) or %(_value) %(Unit)" }
}
System.print(TyreGauge.new().reading) //> 2 bar or 29 psi
