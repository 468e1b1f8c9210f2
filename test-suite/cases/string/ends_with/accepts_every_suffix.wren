//@ rule: string.ends-with.result
var word = "yawl"
System.print((0..4).count {|start| word.endsWith(word[start..-1]) }) //> 5
System.print("".endsWith("")) //> true
