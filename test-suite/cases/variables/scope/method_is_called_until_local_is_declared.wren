//@ rule: variables.scope.start, variables.scope.own-initializer
class Tank {
  static level { 40 }
  static show() {
    System.print(level) //> 40
    var level = level + 2
    System.print(level) //> 42
  }
}
Tank.show()
