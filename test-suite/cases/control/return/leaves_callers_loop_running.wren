//@ rule: control.return.unwinds
var head = Fn.new {|text|
  for (letter in text) return letter
}
for (word in ["oak", "", "yew"]) System.print(head.call(word))
//> o
//> null
//> y
