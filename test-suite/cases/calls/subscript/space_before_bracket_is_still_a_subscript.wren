//@ rule: calls.subscript.getter
var primes = [2, 3, 5]
System.print(primes [2]) //> 5
System.print([[7, 8] [1]]) //> [8]
