//@ rule: classes.scope.local-first
class Valve {
  static flow=(rate) { System.print("setter ran") }
  static adjust(flow) {
    flow = 5
    return flow
  }
}
System.print(Valve.adjust(1)) //> 5
