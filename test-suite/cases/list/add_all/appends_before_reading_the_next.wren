//@ rule: list.add-all.interleaved
var fib = [1, 1]
fib.addAll((1..5).map {|step| fib[-1] + fib[-2] })
System.print(fib) //> [1, 1, 2, 3, 5, 8, 13]
