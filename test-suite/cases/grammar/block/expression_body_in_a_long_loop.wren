//@ rule: grammar.block.value-dropped
// A value left behind on each turn would displace the later local.
Fn.new {
  var turns = 0
  while (turns < 1000) { turns = turns + 1 }
  var label = "turns"
  System.print("%(turns) %(label)") //> 1000 turns
}.call()
