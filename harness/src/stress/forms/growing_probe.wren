var StressVisited = List.filled(StressProbes, false)
var StressSeen = 0
class StressProbe {
  // On its first visit a probe makes nested calls: 4 at the start of the test, and 512 by its end.
  static at(probe, value) {
    if (StressVisited[probe]) return value
    StressVisited[probe] = true
    StressSeen = StressSeen + 1
    descend(4 << (7 * StressSeen / StressProbes).floor)
    return value
  }

  static descend(depth) { depth == 0 ? 0 : descend(depth - 1) + 1 }
}
