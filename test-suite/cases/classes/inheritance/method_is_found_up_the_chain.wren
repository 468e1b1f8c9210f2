//@ rule: classes.inheritance.methods
class Vessel {
  floats { true }
}
class Yacht is Vessel {}
class Ketch is Yacht {
  construct new() {}
}
System.print(Ketch.new().floats) //> true
