//@ rule: sequence.to-list.result
var numbers = (1..3).toList
System.print(numbers.type) //> List
numbers.add(9)
System.print(numbers) //> [1, 2, 3, 9]
