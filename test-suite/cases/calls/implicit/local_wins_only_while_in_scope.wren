//@ rule: classes.scope.local-first
class Garden {
  static bloom { "method" }
  static show() {
    {
      var bloom = "local"
      System.print([bloom, this.bloom]) //> [local, method]
    }
    System.print(bloom) //> method
  }
}
Garden.show()
