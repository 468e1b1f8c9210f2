//@ rule: lexical.reserved.whole-word
class Words {
  static constructed { 1 }
  staticky { 2 }
  foreigner { 3 }
  construct new() {}
}
var words = Words.new()
System.print([Words.constructed, words.staticky, words.foreigner]) //> [1, 2, 3]
