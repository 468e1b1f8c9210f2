//@ rule: modules.block.each-time
// Assigning one call's variable does not affect the next call's.
var counter = Fn.new {
  import "./seed" for n
  return Fn.new { n = n + 1 }
}
var first = counter.call()
first.call()
System.print([first.call(), counter.call().call()]) //> [2, 1]
