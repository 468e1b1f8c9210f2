//@ rule: limits.cost.allocation, system.clock.seconds
// About 36 MB are in use, in objects that each have to be marked.
// The allowance is many times what the same loop took before, and a whole collection takes now.
var churn = Fn.new {|allowance|
  var start = System.clock
  for (n in 1..20000) {
    [n]
    if (n % 20 == 0 && System.clock - start > allowance) break
  }
  return System.clock - start
}
var control = churn.call(1e9)
var hold = (1..200000).map {|n| List.filled(16, n) }.toList
var start = System.clock
System.gc()
var allowance = 1 + 20 * (control + System.clock - start)
System.print(churn.call(allowance) <= allowance) //> true
System.print(hold.count) //> 200000
