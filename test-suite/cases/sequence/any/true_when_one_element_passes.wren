//@ rule: sequence.any.result
for (hand in ["xoo", "oxo", "oox", "ooo"]) {
  System.print(hand.bytes.any {|card| card == "x".bytes[0] })
}
//> true
//> true
//> true
//> false
