//@ rule: control.truth.no-method-call
class Empty {
  construct new() {}
  ! { true }
}
var empty = Empty.new()
System.print(!empty) //> true
System.print(empty ? "truthy" : "falsy") //> truthy
System.print(empty && "reached") //> reached
