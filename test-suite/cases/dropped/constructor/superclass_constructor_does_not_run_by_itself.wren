//@ rule: classes.constructor.no-implicit-super
class Clock {
  construct new() { _hour = 12 }
  hour { _hour }
}
class Sundial is Clock {
  construct new() {}
}
System.print([Clock.new().hour, Sundial.new().hour]) //> [12, null]
