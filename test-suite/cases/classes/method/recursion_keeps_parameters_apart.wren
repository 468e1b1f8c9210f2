//@ rule: calls.named.by-sharing
class Stairs {
  construct new() {}
  ways(steps) {
    if (steps < 2) return 1
    var short = ways(steps - 1)
    return short + ways(steps - 2)
  }
}
System.print(Stairs.new().ways(10)) //> 89
