//@ rule: classes.scope.implicit-this
class Looper {
  construct new() {}
  twice(action) { [action.call(), action.call()] }
  run() { twice { "lap" } }
}
System.print(Looper.new().run()) //> [lap, lap]
