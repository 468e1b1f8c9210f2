//@ rule: classes.scope.local-first
class Valve {
  static flow=(value) { System.print("setter") }
  static run() {
    var flow = 1
    Fn.new { flow = 2 }.call()
    return flow
  }
}
System.print(Valve.run()) //> 2
