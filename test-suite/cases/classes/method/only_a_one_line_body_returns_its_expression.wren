//@ rule: calls.named.result
class Tide {
  static short { "high" }
  static long {
    "high"
  }
}
System.print(Tide.short) //> high
System.print(Tide.long) //> null
