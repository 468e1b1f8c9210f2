//@ rule: classes.scope.capitalized
var Visits = 0
class Door {
  construct new() { Visits = Visits + 1 }
  open() { Visits = Visits + 10 }
  static slam() { Visits = Visits + 100 }
}
Door.new().open()
Door.slam()
System.print(Visits) //> 111
