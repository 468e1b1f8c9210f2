//@ rule: expressions.precedence.postfix-over-prefix
var words = ["elm", "oak"]
System.print(!words.any {|word| word == "ash" }) //> true
System.print(-words[0].bytes[0].abs) //> -101
