//@ rule: calls.signature.kinds, calls.missing.class-receiver
class Fan {
  static speed=(value) { value }
}
System.print(Fan.speed = 2) //> 2
Fan.speed(2) //! runtime error: Fan metaclass does not implement 'speed(_)'.
