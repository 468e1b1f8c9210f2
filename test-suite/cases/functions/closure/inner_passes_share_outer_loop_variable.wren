//@ rule: functions.closure.separate
var steps = []
for (base in [100, 200]) {
  for (gain in 1..2) steps.add { base = base + gain }
}
for (step in steps) System.print(step.call())
//> 101
//> 103
//> 201
//> 203
