//@ rule: string.index-of.result
var word = "windlass"
System.print([word.indexOf("wind"), word.indexOf("dl"), word.indexOf("ss")]) //> [0, 3, 6]
System.print(word.indexOf(word)) //> 0
