//@ rule: classes.nested.fields-under-inherited-fields
// Were the inner class's field moved past the one that Ship inherits, it would fall on that of Launch.
class Hull {
  construct new() { _keel = "keel" }
}
class Ship is Hull {
  construct new() {}
  tender {
    class Dinghy {
      construct new() { _oars = "oars" }
      oars { _oars }
    }
    return Dinghy
  }
}
class Launch is (Ship.new().tender) {
  construct new() {
    super()
    _motor = "motor"
  }
  motor { _motor }
}
var launch = Launch.new()
System.print([launch.oars, launch.motor]) //> [oars, motor]
