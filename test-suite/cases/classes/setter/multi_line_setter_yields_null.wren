//@ rule: calls.setter.result
class Sign {
  construct new() {}
  text=(words) {
    System.print("painting " + words) //> painting Open
  }
}
System.print(Sign.new().text = "Open") //> null
