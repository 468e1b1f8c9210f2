//@ rule: variables.declare.default-null, variables.declare.fresh
for (round in 1..2) {
  var score
  System.print(score)
  score = round
}
//> null
//> null
