var StressVisits = List.filled(StressProbes, 0)
var StressDue = List.filled(StressProbes, 1)
class StressProbe {
  // A probe collects on its 1st, 2nd, 5th, 14th, 41st visit and so on, which keeps long loops short.
  static at(probe, value) {
    var visits = StressVisits[probe] + 1
    StressVisits[probe] = visits
    if (visits < StressDue[probe]) return value
    StressDue[probe] = visits * 3 - 1
    System.gc()
    // What was freed too soon shows only once its memory is used again.
    var text = ""
    for (size in 1..6) {
      text = text + "################"
      Fn.new { text }
      List.filled(size, text)
    }
    return value
  }
}
