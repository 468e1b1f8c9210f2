//@ rule: sequence.map.elements
var words = ["fen", "marsh", "bog"]
System.print(words.map {|word| word.count }.toList) //> [3, 5, 3]
System.print([].map {|word| word.count }.toList) //> []
