//@ rule: sequence.view.is-sequence
var digits = 0..9
var odd = Fn.new {|n| n % 2 == 1 }
System.print(digits.skip(2).take(3).toList) //> [2, 3, 4]
System.print(digits.take(3).skip(2).toList) //> [2]
System.print(digits.where(odd).take(3).toList) //> [1, 3, 5]
System.print(digits.take(3).where(odd).toList) //> [1]
