//@ rule: errors.trace.calls
// Four calls in the other module lie between the error and this one.
import "./winch" for Winch
class Crane {
  static lift() {
    Winch.wind(3) //! runtime error: Cable snapped.
  }
}
Crane.lift()
