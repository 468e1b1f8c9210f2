//@ rule: classes.scope.local-first
class Sky {
  static color { "blue" }
  static watch() {
    System.print(color) //> blue
    {
      var color = "red"
      System.print(color) //> red
    }
    System.print(color) //> blue
  }
}
Sky.watch()
