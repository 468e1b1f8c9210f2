//@ rule: classes.scope.implicit-this, calls.missing.error
class Farm {
  construct new() {}
  count() {
    var goats = 2
    System.print(goats = 3) //> 3
    sheep = 3 //! runtime error: Farm does not implement 'sheep=(_)'.
  }
}
Farm.new().count()
