//@ rule: classes.constructor.creates-instance
class Clock {
  construct new() {
    System.print(hour) //> null
    reset()
    System.print(hour) //> 12
  }
  reset() { _hour = 12 }
  hour { _hour }
}
Clock.new()
