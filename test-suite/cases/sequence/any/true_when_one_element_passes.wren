//@ rule: sequence.any.result
for (hand in ["xoo", "oxo", "oox", "ooo"]) {
  System.print(hand.any {|card| card == "x" })
}
//> true
//> true
//> true
//> false
