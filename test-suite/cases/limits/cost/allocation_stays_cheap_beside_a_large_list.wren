//@ rule: limits.cost.allocation, system.clock.seconds
// With 8 bytes to an element 40 MB are in use, and 150 times that does not fit in 32 bits.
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
var hold = List.filled(5000000, 0)
var start = System.clock
System.gc()
var allowance = 1 + 20 * (control + System.clock - start)
System.print(churn.call(allowance) <= allowance) //> true
System.print(hold.count) //> 5000000
