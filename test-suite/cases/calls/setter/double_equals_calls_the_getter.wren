//@ rule: calls.setter.call
class Lock {
  static code { 7 }
  static code=(value) { "set" }
}
System.print(Lock.code==7) //> true
System.print(Lock.code=7) //> set
