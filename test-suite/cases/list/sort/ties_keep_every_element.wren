//@ rule: list.sort.comparer
var words = ["bb", "a", "cc", "d", "ee"]
words.sort {|a, b| a.count < b.count }
System.print(words.map {|word| word.count }.toList) //> [1, 1, 2, 2, 2]
System.print(["a", "bb", "cc", "d", "ee"].count {|word| words.contains(word) }) //> 5
