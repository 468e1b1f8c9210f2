//@ rule: classes.constructor.bare-return
class Root {
  construct of(square) {
    for (n in 1..square) {
      var product = n * n
      _value = n
      if (product >= square) return
    }
  }
  value { _value }
}
System.print(Root.of(49).value) //> 7
