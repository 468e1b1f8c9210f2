// Runs ever more turns of an operation until they take long enough to measure, and prints the seconds for one. The
// benchmark puts the operation in place of the first call.
var turns = 1
while (true) {
  var start = System.clock
  for (turn in 0...turns) {
    System.print("operation")
  }
  var seconds = System.clock - start
  if (turns == 1) {
    var isPlain = [Num, Bool, Null, String].contains(result.type)
    System.print(isPlain ? result : result is List || result is Map ? result.count : result.type)
    System.print("(end of the first turn)")
  }
  // The first turn is cold, so it counts only if it is long.
  if (seconds > (turns == 1 ? 0.02 : 0.004)) {
    System.write("\n%(seconds / turns)")
    break
  }
  turns = turns * (seconds < 0.0005 ? 8 : 2)
}
