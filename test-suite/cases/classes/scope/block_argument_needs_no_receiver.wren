//@ rule: classes.scope.implicit-this
class Looper {
  construct new() {}
  twice(fn) { [fn.call(), fn.call()] }
  run() { twice { "lap" } }
}
System.print(Looper.new().run()) //> [lap, lap]
