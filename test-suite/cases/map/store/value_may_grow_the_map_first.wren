//@ rule: map.store.adds, map.class.size, map.store.result
// Each store waits on recursive calls that fill the same map.
var memo = {}
var fib
fib = Fn.new {|n| n < 2 ? n : memo[n] || (memo[n] = fib.call(n - 1) + fib.call(n - 2)) }
System.print(fib.call(60)) //> 1548008755920
System.print(memo.count) //> 59
