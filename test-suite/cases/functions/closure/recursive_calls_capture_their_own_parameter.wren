//@ rule: functions.closure.separate
class Ladder {
  static rungs(n, found) {
    if (n > 0) rungs(n - 1, found)
    found.add { n }
    n = n * 2
    return found
  }
}
for (rung in Ladder.rungs(3, [])) System.print(rung.call())
//> 0
//> 2
//> 4
//> 6
