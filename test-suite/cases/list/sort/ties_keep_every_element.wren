//@ rule: list.sort.comparer
var words = ["bb", "a", "cc", "d", "ee"]
words.sort {|a, b| a.count < b.count }
for (word in words) System.print(word.count)
//> 1
//> 1
//> 2
//> 2
//> 2
System.print(["a", "bb", "cc", "d", "ee"].count {|word| words.contains(word) }) //> 5
