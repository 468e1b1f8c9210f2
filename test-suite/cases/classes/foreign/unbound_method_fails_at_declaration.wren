//@ rule: classes.foreign.unbound-method
System.print("before") //> before
class Sensor {
  foreign read() //! runtime error
}
System.print("after")
