//@ rule: functions.closure.separate
var steps = []
for (base in [100, 200]) {
  for (gain in 1..2) steps.add { base = base + gain }
}
System.print(steps.map {|step| step.call() }.toList) //> [101, 103, 201, 203]
