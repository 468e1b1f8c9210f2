//@ rule: string.ends-with.result
var word = "yawl"
System.print((0..3).count {|start| word.endsWith(word[start..-1]) }) //> 4
