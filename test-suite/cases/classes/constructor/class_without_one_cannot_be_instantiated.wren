//@ rule: classes.constructor.no-default, calls.missing.error
class Horizon {}
System.print(Horizon.name) //> Horizon
Horizon.new() //! runtime error
