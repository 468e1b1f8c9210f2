//@ rule: string.slice.negative
// One range resolves afresh against each string.
var middle = 1..-2
System.print(["(a)", "(abc)"].map {|text| text[middle] }.toList) //> [a, abc]
System.print([middle.from, middle.to]) //> [1, -2]
