//@ rule: errors.compile.no-type-checks, calls.missing.class-receiver
// A lower-case name in a method is a call on this.
class Robot {
  static wave() { "waving" }
  static dance() { twirl } //! runtime error: Robot metaclass does not implement 'twirl'.
}
System.print(Robot.wave()) //> waving
Robot.dance()
